import type { AdminController } from 'Vitrine_ServiceContract/Model/admin';
import { inject, type Request, Result } from 'vitrine';
import { textOf } from '../../../Model/Form/values';
import type GridQuery from '../../../Model/Grid/GridQuery';
import Queries from '../../../Model/Grid/Queries';
import Rows from '../../../Model/Grid/Rows';
import ActionRunner from '../../../Model/Ui/ActionRunner';
import type { Grid } from '../../../Model/Ui/declarations';
import { resourceOfSubject, subjectOf } from '../../../Model/Ui/subject';

// The page that asks for confirmation sends every id again, and a form has at most 2,000 fields.
const MOST_RECORDS = 1000;

/** Runs a grid's action on the chosen rows, or on all that its filters find. */
export default class Mass implements AdminController {
  readonly methods = ['POST'];
  readonly aclResource = resourceOfSubject;
  private readonly queries = inject(Queries);
  private readonly rows = inject(Rows);
  private readonly runner = inject(ActionRunner);

  async execute(request: Request): Promise<Result> {
    const { component: grid } = subjectOf<Grid>(request);
    const query = await this.queries.of(request, grid);
    const gridUrl = request.url(grid.id, { _query: query.with() });
    if (request.form.has('all')) await this.chooseAll(request, query);
    const ids = [...new Set(request.form.getAll('ids'))];
    if (ids.length && ids.length <= MOST_RECORDS)
      return (await this.runner.run(request, grid, ids, gridUrl)) ?? Result.redirect(gridUrl);
    request.messages.add('error', request.translate('Select from 1 to %1 records.', MOST_RECORDS));
    return Result.redirect(gridUrl);
  }

  /** Puts the ids into the form, so that what the user confirms is what is changed. */
  private async chooseAll(request: Request, query: GridQuery): Promise<void> {
    const { items } = await this.rows.find(request, query, 1, MOST_RECORDS + 1);
    for (const name of ['all', 'ids']) request.form.delete(name);
    for (const row of items) request.form.append('ids', textOf(row[query.grid.key]));
  }
}
