import type { AdminController } from 'Vitrine_ServiceContract/Model/admin';
import { inject, type Request, Result } from 'vitrine';
import { holds } from '../../../Model/Form/Fieldsets';
import Records from '../../../Model/Form/Records';
import ActionRunner from '../../../Model/Ui/ActionRunner';
import Components from '../../../Model/Ui/Components';
import { resourceOfSubject, subjectOf } from '../../../Model/Ui/subject';

/** Runs a form's action on its record. */
export default class Action implements AdminController {
  readonly methods = ['POST'];
  readonly aclResource = resourceOfSubject;
  private readonly components = inject(Components);
  private readonly records = inject(Records);
  private readonly runner = inject(ActionRunner);

  async execute(request: Request): Promise<Result> {
    const { component: form } = subjectOf(request);
    const id = request.routeParams.get('id') ?? '';
    const stored = await this.records.load(request, form, id);
    if (!stored) return Result.notFound();
    const formUrl = this.components.grids.has(form.id) ? request.url(`${form.id}/edit`, { id }) : request.url(form.id);
    if (!holds(form.actions.find((action) => action.id === request.form.get('run'))?.condition, stored)) {
      request.messages.add('error', request.translate('That is no longer possible.'));
      return Result.redirect(formUrl);
    }
    const page = await this.runner.run(request, form, [id], formUrl);
    return page ?? Result.redirect((await this.records.load(request, form, id)) ? formUrl : request.url(form.id));
  }
}
