import type { AdminController } from 'Vitrine_ServiceContract/Model/admin';
import { setImmediate } from 'node:timers/promises';
import { stringify } from 'csv-stringify/sync';
import { guardCell, inject, type Request, Result } from 'vitrine';
import { plainCell } from '../../../Model/Grid/cells';
import Queries from '../../../Model/Grid/Queries';
import Rows from '../../../Model/Grid/Rows';
import type { Grid } from '../../../Model/Ui/declarations';
import { resourceOfSubject, subjectOf } from '../../../Model/Ui/subject';

const BATCH = 2500;
const MOST_ROWS = 50_000;

const toCsv = (rows: string[][]): string =>
  stringify(
    rows.map((cells) => cells.map(guardCell)),
    { quoted_match: /[\r;\t]/ },
  );

/** Every row that a grid's filters find, as CSV. */
export default class Export implements AdminController {
  readonly aclResource = resourceOfSubject;
  private readonly queries = inject(Queries);
  private readonly rows = inject(Rows);

  async execute(request: Request): Promise<Result> {
    const { component: grid } = subjectOf<Grid>(request);
    const query = await this.queries.of(request, grid);
    const columns = query.grid.columns.filter(({ type, isHidden }) => type !== 'image' && !isHidden);
    // Without the byte-order mark, Excel reads the file in a local code page.
    let csv = `\uFEFF${toCsv([columns.map(({ label }) => label)])}`;
    for (let page = 1, total = 1; (page - 1) * BATCH < total; page++) {
      const { items, total_count } = await this.rows.find(request, query, page, BATCH);
      total = total_count;
      if (total > MOST_ROWS) {
        request.messages.add('error', request.translate('An export has at most %1 rows. Add a filter.', MOST_ROWS));
        return Result.redirect(request.url(grid.id, { _query: query.with() }));
      }
      csv += toCsv(items.map((row) => columns.map((column) => plainCell(column, row, request.store))));
      // Shoppers' requests get their turn between batches.
      await setImmediate();
    }
    const headers = { 'Content-Disposition': `attachment; filename="${grid.id.replace('/', '_')}.csv"` };
    return Result.raw(csv, { contentType: 'text/csv; charset=utf-8', headers });
  }
}
