import type { Field } from 'Vitrine_ServiceContract/Model/admin';
import type { Request } from 'vitrine';
import type { ResolvedFieldset } from './Fieldsets';

/** A store view may leave any field empty, so each choice gets an empty option, and a checkbox becomes a choice. */
function optional(request: Request, field: Field): Field {
  if (field.isOnlyScoped || (field.type !== 'select' && field.type !== 'checkbox'))
    return { ...field, isRequired: false };
  const yesAndNo = [
    { value: '1', label: request.translate('Yes') },
    { value: '0', label: request.translate('No') },
  ];
  const own = field.type === 'checkbox' ? yesAndNo : (field.options ?? []).filter(({ value }) => value);
  const shared = { value: '', label: request.translate('As in all stores') };
  return { ...field, type: 'select', isRequired: false, options: [shared, ...own] };
}

export const forAllStores = (fieldset: ResolvedFieldset): ResolvedFieldset => ({
  ...fieldset,
  fields: fieldset.fields.filter(({ isOnlyScoped }) => !isOnlyScoped),
});

export const forStoreView = (request: Request, fieldset: ResolvedFieldset): ResolvedFieldset => ({
  ...fieldset,
  template: undefined,
  fields: fieldset.fields.filter(({ isScoped }) => isScoped).map((field) => optional(request, field)),
});
