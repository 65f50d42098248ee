import { inject, type Request } from 'vitrine';
import Components from '../Ui/Components';
import type { Grid } from '../Ui/declarations';
import GridQuery from './GridQuery';

export default class Queries {
  private readonly components = inject(Components);

  /** The query's grid has its columns' labels translated, and all their options. */
  async of(request: Request, grid: Grid, params = request.query): Promise<GridQuery> {
    const columns = grid.columns.map(async (column) => ({
      ...column,
      label: request.translate(column.label),
      options: await this.components.optionsOf(request, column),
    }));
    return new GridQuery({ ...grid, columns: await Promise.all(columns) }, params, request.store.timeZone);
  }
}
