import type Product from 'Magento_Catalog/Model/Product';
import { decimal } from 'Magento_Directory/Model/decimal';
import { fromUid } from 'Magento_GraphQl/Model/values';
import type { Choices } from 'Magento_Quote/Model/ChoiceForm';
import ServiceError from 'Vitrine_ServiceContract/Model/ServiceError';

export interface CartItemInput {
  readonly sku: string;
  readonly quantity: number;
  readonly parent_sku?: string | null;
  readonly selected_options?: readonly string[] | null;
  readonly entered_options?: readonly { readonly uid: string; readonly value: string }[] | null;
}

/** The fields of the product form that one uid, with any text entered for it, stands for. */
function fieldsOf(uid: string, entered?: string): [string, string][] {
  const [kind, id = '', valueId = '', qty = ''] = fromUid(uid);
  if (kind === 'configurable') return [[`super_attribute[${id}]`, valueId]];
  if (kind === 'custom-option') return [[`options[${id}]`, entered ?? valueId]];
  if (kind === 'downloadable') return [['links', id]];
  if (kind !== 'bundle') throw new ServiceError('input', '"%uid" is not the uid of an option.', { uid });
  return [
    [`bundle_option[${id}]`, valueId],
    // Four places read the same in every locale.
    [`bundle_option_qty[${id}]`, (entered ?? qty).replace(/^\d+\.\d+$/, (text) => decimal(text).toFixed(4))],
  ];
}

export function choicesOf(item: CartItemInput, product: Product): Choices {
  const variant = product.configurable?.variants.find(
    (each) => each.product.sku.toLowerCase() === item.sku.toLowerCase(),
  );
  const fields = [
    ...Object.entries(variant?.optionIds ?? {}).map(
      ([axisId, id]) => [`super_attribute[${axisId}]`, String(id)] as const,
    ),
    ...(product.groupedItems ?? []).map(
      ({ product: member, defaultQty }) =>
        [`super_group[${member.id}]`, decimal(defaultQty).times(item.quantity).toFixed(4)] as const,
    ),
    ...(item.selected_options ?? []).flatMap((uid) => fieldsOf(uid)),
    ...(item.entered_options ?? []).flatMap(({ uid, value }) => fieldsOf(uid, value)),
  ];
  const choices: Record<string, string[]> = {};
  for (const [field, value] of fields) choices[field] = [...(choices[field] ?? []), value];
  return choices;
}
