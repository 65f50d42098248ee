import { parseDecimal } from 'Magento_Directory/Model/decimal';
import { endOf, isLocalDate, startOf } from 'Magento_Directory/Model/store-time';
import type { Filter, SearchCriteria } from 'Vitrine_ServiceContract/Model/search-criteria';
import type { Column, Grid } from '../Ui/declarations';

export const PAGE_SIZES = [20, 50, 100] as const;
const LONGEST_TERM = 100;
const MOST_WORDS = 10;

export const isNumeric = ({ type }: Column): boolean => ['integer', 'decimal', 'price'].includes(type);
export const isRange = (column: Column): boolean => isNumeric(column) || column.type.startsWith('date');

/** The names of the query parameters that filter a column. */
export const filterNames = (column: Column): string[] =>
  (isRange(column) ? ['from', 'to'] : ['filter']).map((prefix) => `${prefix}.${column.id}`);

const containing = (field: string, text: string): Filter => ({
  field,
  condition_type: 'like',
  value: `%${text.replace(/[\\%_]/g, '\\$&')}%`,
});

const utcText = (moment: number): string => new Date(moment).toISOString().slice(0, 19).replace('T', ' ');

/** A grid's state, which is all in its address: `q`, `filter.ID`, `from.ID`, `to.ID`, `sort`, `dir`, `p` and `limit`. */
export default class GridQuery {
  readonly sort?: string;
  readonly isDescending: boolean;
  readonly page: number;
  readonly pageSize: number;
  /** The filters that were left out, since their values make no sense. */
  readonly misread = new Set<Column>();
  private readonly groups: Filter[][];

  constructor(
    readonly grid: Grid,
    readonly params: URLSearchParams,
    private readonly timeZone: string,
  ) {
    const chosen = grid.columns.find(({ id, isSortable }) => isSortable && id === params.get('sort'));
    this.sort = chosen?.id ?? grid.sort;
    this.isDescending = chosen ? params.get('dir') === 'desc' : grid.isDescending;
    this.page = /^[1-9]\d{0,6}$/.test(this.get('p')) ? Number(this.get('p')) : 1;
    this.pageSize = PAGE_SIZES.find((size) => String(size) === this.get('limit')) ?? PAGE_SIZES[0];
    const searchable = grid.columns.filter(({ isSearchable }) => isSearchable);
    const words = this.get('q').split(/\s+/, MOST_WORDS).filter(Boolean);
    this.groups = [
      ...words.map((word) => searchable.map(({ id }) => containing(id, word))),
      ...grid.columns.flatMap((column) => (column.isFilterable ? this.filtersOf(column) : [])).map((one) => [one]),
    ].filter((group) => group.length);
  }

  get isFiltered(): boolean {
    return this.groups.length > 0;
  }

  get(name: string): string {
    return (this.params.get(name) ?? '').replaceAll('\0', '').trim().slice(0, LONGEST_TERM).toWellFormed();
  }

  criteria(page: number, pageSize: number): SearchCriteria {
    return {
      filter_groups: this.groups.map((filters) => ({ filters })),
      sort_orders: this.sort ? [{ field: this.sort, direction: this.isDescending ? 'DESC' : 'ASC' }] : [],
      current_page: page,
      page_size: pageSize,
    };
  }

  /** The parameters with some changed, and without empty ones. */
  with(changes: Readonly<Record<string, string | number | undefined>> = {}): URLSearchParams {
    const merged = Object.entries({ ...Object.fromEntries(this.params), edit: undefined, ...changes });
    return new URLSearchParams(
      merged.flatMap(([name, value]): [string, string][] => (value ? [[name, String(value)]] : [])),
    );
  }

  private filtersOf(column: Column): Filter[] {
    const field = column.id;
    const text = this.get(`filter.${field}`);
    if (column.type === 'select') {
      if (!text) return [];
      if (column.options.some(({ value }) => value === text)) return [{ field, condition_type: 'eq', value: text }];
      this.misread.add(column);
      return [];
    }
    if (!isRange(column)) return text ? [containing(field, text)] : [];
    return (['from', 'to'] as const).flatMap((end) => {
      const given = this.get(`${end}.${field}`);
      const value = given && this.boundOf(column, given, end === 'to');
      if (value === undefined) this.misread.add(column);
      return value ? { field, condition_type: end, value } : [];
    });
  }

  /** Days are those of the store's clock, and the last one counts whole. */
  private boundOf(column: Column, text: string, isEnd: boolean): string | undefined {
    if (isNumeric(column)) return parseDecimal(text)?.toFixed();
    if (text.length !== 10 || !isLocalDate(text)) return undefined;
    if (column.type === 'date') return isEnd ? `${text} 23:59:59` : text;
    return utcText(isEnd ? endOf(text, this.timeZone) - 1000 : startOf(text, this.timeZone));
  }
}
