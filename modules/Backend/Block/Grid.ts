import type { Row } from 'Vitrine_ServiceContract/Model/admin';
import { inject, Template } from 'vitrine';
import { textOf } from '../Model/Form/values';
import { optionOf, shownCell } from '../Model/Grid/cells';
import type GridQuery from '../Model/Grid/GridQuery';
import { isNumeric } from '../Model/Grid/GridQuery';
import Queries from '../Model/Grid/Queries';
import Rows from '../Model/Grid/Rows';
import Components from '../Model/Ui/Components';
import type { Column, Grid as Declaration } from '../Model/Ui/declarations';

/**
 * The first rows of a declared grid, on any page. Arguments: `grid`, its id; `query`, as in its address, where `{id}`
 * is a parameter of the page; `limit`; `columns`, a list of ids with commas; and `title`.
 */
export default class Grid extends Template {
  protected override template = 'Magento_Backend::grid/excerpt.phtml';
  protected readonly components = inject(Components);
  private readonly source = inject(Rows);
  protected readonly queries = inject(Queries);
  declare query: GridQuery;
  rows: readonly Row[] = [];
  total = 0;
  page = 1;
  isAllowed = false;

  get grid(): Declaration {
    return this.query.grid;
  }

  get visibleColumns(): Column[] {
    const named = this.getData<string>('columns', '');
    return this.grid.columns.filter(({ id, isHidden }) => (named ? named.split(',').includes(id) : !isHidden));
  }

  override async load(): Promise<void> {
    const { request } = this;
    this.query = await this.readQuery();
    this.isAllowed = Boolean(request.isAllowed?.(this.grid.resource));
    if (!this.isAllowed) return;
    const size = this.pageSize();
    let found = await this.source.find(request, this.query, this.query.page, size);
    // The last page may have gone with its rows.
    this.page = Math.min(this.query.page, Math.ceil(found.total_count / size) || 1);
    if (this.page !== this.query.page) found = await this.source.find(request, this.query, this.page, size);
    this.rows = found.items;
    this.total = found.total_count;
  }

  /** The grid's own page, with some parameters changed. */
  urlWith(changes?: Record<string, string | number | undefined>, action = 'index'): string {
    return this.request.url(`${this.grid.id}/${action}`, { _query: this.query.with(changes) });
  }

  idOf(row: Row): string {
    return textOf(row[this.grid.key]);
  }

  /** The text that stands for a row: that of its first text column. */
  nameOf(row: Row): string {
    return textOf(row[this.nameColumn()?.id ?? '']) || this.idOf(row);
  }

  cellOf(row: Row, column: Column) {
    const text = shownCell(column, row, this.request.store);
    const isName = column === this.nameColumn();
    const url = isName ? this.urlOf(row) : undefined;
    return { text: isName ? text || this.idOf(row) : text, tone: optionOf(column, row)?.tone, isName, url };
  }

  classOf(column: Column): string {
    return isNumeric(column) ? 'col-number' : `col-${column.type}`;
  }

  formatCount(count: number): string {
    return count.toLocaleString(this.request.store.languageTag);
  }

  protected pageSize(): number {
    return Number(this.getData('limit', 5));
  }

  protected readQuery(): Promise<GridQuery> {
    const { request } = this;
    const fill = (_: string, name: string): string => encodeURIComponent(request.param(name) ?? '');
    const params = new URLSearchParams(this.getData('query', '').replace(/\{(\w+)\}/g, fill));
    return this.queries.of(request, this.components.grid(this.getData('grid', '')), params);
  }

  private nameColumn(): Column | undefined {
    return this.visibleColumns.find(({ type }) => type === 'text') ?? this.visibleColumns[0];
  }

  private urlOf(row: Row): string | undefined {
    const form = this.components.forms.get(this.grid.id);
    const route = this.grid.rowAction ?? (form && this.request.isAllowed?.(form.resource) ? `${form.id}/edit` : '');
    return route ? this.request.url(route, { id: this.idOf(row) }) : undefined;
  }
}
