import type { AdminController } from 'Vitrine_ServiceContract/Model/admin';
import { inject, type Request, Result, StoreManager } from 'vitrine';
import Draft from '../../../Model/Form/Draft';
import Fieldsets from '../../../Model/Form/Fieldsets';
import FormPresenter, { type Editing } from '../../../Model/Form/FormPresenter';
import { formPage } from '../../../Model/Form/form-page';
import Records from '../../../Model/Form/Records';
import { forAllStores, forStoreView } from '../../../Model/Form/store-view';
import type { Form } from '../../../Model/Ui/declarations';
import { problemsIn } from '../../../Model/Ui/problems';
import { resourceOfSubject, subjectOf } from '../../../Model/Ui/subject';

/** Shows and saves every declared form. */
export default class Edit implements AdminController {
  readonly methods = ['GET', 'POST'];
  readonly aclResource = resourceOfSubject;
  private readonly records = inject(Records);
  private readonly fieldsets = inject(Fieldsets);
  private readonly presenter = inject(FormPresenter);
  private readonly stores = inject(StoreManager);

  async execute(request: Request): Promise<Result> {
    const editing = await this.open(request);
    if (!editing) return Result.notFound();
    const { form, id, store, draft } = editing;
    const { action, handle } = subjectOf(request);
    if (request.method === 'POST') await draft.readPost(request);
    if (request.form.has('refresh')) draft.problems.length = 0;
    else if (request.method === 'POST' && !draft.problems.length) {
      try {
        const saved = await this.records.save(request, form, draft.changes, id, store?.code);
        request.messages.add('success', request.translate('Your changes were saved.'));
        const editUrl = request.url(`${form.id}/edit`, { id: saved, store: store?.code });
        return Result.redirect(action === 'index' ? request.url(form.id) : editUrl);
      } catch (thrown) {
        draft.problems.push(...problemsIn(request, thrown));
      }
    }
    return formPage(request, await this.presenter.present(request, editing), [handle]);
  }

  private async open(request: Request): Promise<Editing | undefined> {
    const { component: form, action } = subjectOf<Form>(request);
    const id = action === 'new' ? undefined : (request.routeParams.get('id') ?? '');
    const storeCode = id && request.routeParams.get('store');
    const store = storeCode ? this.stores.find(storeCode) : undefined;
    const stored = id === undefined ? undefined : await this.records.load(request, form, id);
    if ((id !== undefined && !stored) || (storeCode && !store)) return undefined;

    const all = await this.fieldsets.of(request, form, stored);
    const fieldsets = all.map((fieldset) => (store ? forStoreView(request, fieldset) : forAllStores(fieldset)));
    const own = store && id ? await this.records.load(request, form, id, store.code) : stored;
    const fields = fieldsets.flatMap((fieldset) => fieldset.fields);
    return { form, id, stored, store, fieldsets, draft: new Draft(fields, own) };
  }
}
