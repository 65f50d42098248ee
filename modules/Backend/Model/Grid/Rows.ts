import type { GridProvider, RowPage } from 'Vitrine_ServiceContract/Model/admin';
import { fail, inject, type Request } from 'vitrine';
import Components from '../Ui/Components';
import type GridQuery from './GridQuery';
import { searchRows } from './search-rows';

export default class Rows {
  private readonly components = inject(Components);

  async find(request: Request, query: GridQuery, page = query.page, pageSize = query.pageSize): Promise<RowPage> {
    const { grid } = query;
    const provider = this.components.providerOf<GridProvider>(grid);
    const criteria = query.criteria(page, pageSize);
    if (provider.getList) return provider.getList(request, criteria);
    if (provider.getAll) return searchRows(grid, await provider.getAll(request), criteria);
    return fail('ui/unknown-method', `${grid.provider} has neither getList nor getAll.`, grid.at);
  }
}
