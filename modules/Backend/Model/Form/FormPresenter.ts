import type { Values } from 'Vitrine_ServiceContract/Model/admin';
import { inject, type Request, type Store, StoreManager } from 'vitrine';
import type { Form } from '../Ui/declarations';
import { isOffered } from '../Ui/subject';
import { controlOf } from './control';
import type Draft from './Draft';
import { holds, type ResolvedFieldset } from './Fieldsets';
import type { FormView, PageLink } from './form-page';

/** One record on its way through a form. A new one has neither `id` nor `stored`. */
export interface Editing {
  readonly form: Form;
  readonly id?: string;
  readonly stored?: Values;
  readonly store?: Store;
  readonly fieldsets: readonly ResolvedFieldset[];
  readonly draft: Draft;
}

export default class FormPresenter {
  private readonly stores = inject(StoreManager);

  async present(request: Request, editing: Editing): Promise<FormView> {
    const { form, id, stored, store, draft } = editing;
    const fieldsets = editing.fieldsets.map(async ({ fields, ...fieldset }) => {
      const controls = fields.map((field) => {
        const placeholder = store && stored?.[field.id];
        const state = { value: draft.values[field.id] ?? '', error: draft.errorOf(field.id), placeholder, store };
        return controlOf(request, field, state);
      });
      return { ...fieldset, fields: await Promise.all(controls) };
    });
    const actions = form.actions.filter(
      (action) => isOffered(request, action) && holds(action.condition, stored ?? {}),
    );
    const scopeNote = store && request.translate('An empty field has the value that all stores share.');
    return {
      title: stored ? request.translate(form.title, stored) : request.translate(form.newTitle ?? ''),
      note: scopeNote ?? (form.note && request.translate(form.note)),
      seen: String(draft.seen),
      problems: draft.problems,
      fieldsets: (await Promise.all(fieldsets)).filter(({ fields, template }) => fields.length || template),
      record: stored,
      scopes: stored && this.scopesOf(request, editing),
      links: stored && this.linksOf(request, editing),
      actions: stored && actions.map((action) => ({ id: action.id, label: request.translate(action.label) })),
      actionUrl: request.url(`${form.id}/action`, { id }),
    };
  }

  private linksOf(request: Request, { form, id, stored }: Editing): PageLink[] {
    const declared = form.links
      .filter((link) => isOffered(request, link))
      .map(({ label, action }) => ({ label: request.translate(label), url: request.url(action, { id }) }));
    const url = stored?.storefront_url;
    return url ? [{ label: request.translate('View in Store'), url }, ...declared] : declared;
  }

  private scopesOf(request: Request, { form, id, store, stored }: Editing): PageLink[] {
    const hasScopedField = form.fieldsets.some(({ fields }) => fields.some(({ isScoped }) => isScoped));
    // A single store can have values of its own from an import, and they must stay within reach.
    if (!hasScopedField || (this.stores.all.length < 2 && !stored?.store_values)) return [];
    return [undefined, ...this.stores.all].map((scope) => ({
      label: scope?.name ?? request.translate('All Stores'),
      url: request.url(`${form.id}/edit`, { id, store: scope?.code }),
      isCurrent: scope === store,
    }));
  }
}
