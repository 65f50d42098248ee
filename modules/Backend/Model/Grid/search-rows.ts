import type { Row, RowPage } from 'Vitrine_ServiceContract/Model/admin';
import type { Filter, SearchCriteria } from 'Vitrine_ServiceContract/Model/search-criteria';
import { textOf } from '../Form/values';
import type { Grid } from '../Ui/declarations';
import { isNumeric } from './GridQuery';

const collator = new Intl.Collator('en', { numeric: true });

/** Does in memory what `search()` does in SQL, for the criteria that a grid makes. */
export function searchRows(grid: Grid, rows: readonly Row[], criteria: SearchCriteria): RowPage {
  const { filter_groups = [], sort_orders: [order] = [], current_page = 1, page_size = rows.length } = criteria;
  const numeric = new Set(grid.columns.filter(isNumeric).map(({ id }) => id));
  const compare = (field: string, a: string, b: string): number =>
    numeric.has(field) ? Number(a) - Number(b) : collator.compare(a, b);
  const passes = (row: Row, { field, condition_type, value = '' }: Filter): boolean => {
    const own = textOf(row[field]);
    if (condition_type === 'eq') return own === value;
    if (condition_type === 'like')
      return own.toLowerCase().includes(value.slice(1, -1).replace(/\\(.)/g, '$1').toLowerCase());
    return own !== '' && compare(field, own, value) * (condition_type === 'from' ? 1 : -1) >= 0;
  };
  const found = rows.filter((row) => filter_groups.every(({ filters }) => filters.some((one) => passes(row, one))));
  if (order) {
    const { field, direction } = order;
    found.sort((a, b) => compare(field, textOf(a[field]), textOf(b[field])) * (direction === 'DESC' ? -1 : 1));
  }
  return { items: found.slice((current_page - 1) * page_size, current_page * page_size), total_count: found.length };
}
