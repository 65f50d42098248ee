import { inject } from 'vitrine';
import { type Control, controlOf } from '../../Model/Form/control';
import type { PageLink } from '../../Model/Form/form-page';
import { canonical, Seen } from '../../Model/Form/values';
import { fieldOf } from '../../Model/Grid/cells';
import type GridQuery from '../../Model/Grid/GridQuery';
import { filterNames, isNumeric, isRange, PAGE_SIZES } from '../../Model/Grid/GridQuery';
import InlineEditor, { cellName, REFUSED_ROWS, type RefusedRow } from '../../Model/Grid/InlineEditor';
import type { Action, Column, Grid as Declaration } from '../../Model/Ui/declarations';
import { isOffered, subjectOf } from '../../Model/Ui/subject';
import Grid from '../Grid';

/** The whole grid, at its own address: with filters, pages, actions and editing in place. */
export default class Page extends Grid {
  protected override template = 'Magento_Backend::grid/page.phtml';
  private readonly editor = inject(InlineEditor);
  private readonly controls = new Map<string, Control>();
  private readonly refused = this.request.registry.get(REFUSED_ROWS) as Map<string, RefusedRow> | undefined;
  readonly seen = new Seen();
  readonly pageSizes = PAGE_SIZES;
  isEditable = false;
  isEditing = false;

  override async load(): Promise<void> {
    await super.load();
    this.isEditable = this.rows.length > 0 && this.editor.isAllowed(this.request, this.grid);
    this.isEditing = this.isEditable && (this.query.params.has('edit') || Boolean(this.refused));
    if (!this.isEditing) return;
    for (const field of this.grid.columns.filter(({ isEditable }) => isEditable).map(fieldOf)) {
      // A row without the value at all, as the price of a grouped product, has nothing to edit.
      for (const row of this.rows.filter((candidate) => candidate[field.id] !== undefined)) {
        const name = cellName(this.idOf(row), field.id);
        const stored = canonical(field, row[field.id]);
        const value = this.refused?.get(this.idOf(row))?.changes[field.id] ?? stored;
        this.seen.note(name, stored);
        this.controls.set(name, await controlOf(this.request, field, { name, value }));
      }
    }
  }

  controlOf(id: string, column: Column): Control | undefined {
    return this.controls.get(cellName(id, column.id));
  }

  errorsOf(id: string): readonly string[] {
    return this.refused?.get(id)?.errors ?? [];
  }

  getActions(): Action[] {
    return this.isEditing ? [] : this.grid.actions.filter((action) => isOffered(this.request, action));
  }

  getLinks(): PageLink[] {
    const offered = this.grid.links.filter((link) => isOffered(this.request, link));
    return offered.map(({ label, action }) => ({
      label: this.request.translate(label),
      url: this.request.url(action),
    }));
  }

  getNewLink(): PageLink | undefined {
    const form = this.components.forms.get(this.grid.id);
    if (!form?.newTitle || !isOffered(this.request, form)) return undefined;
    return { label: this.request.translate(form.newTitle), url: this.request.url(`${form.id}/new`) };
  }

  /** Each filter with its inputs and, if it is in use, a summary and the address without it. */
  getFilters() {
    return this.grid.columns
      .filter(({ isFilterable }) => isFilterable)
      .map((column) => {
        const inputs = filterNames(column).map((name) => ({ name, value: this.query.get(name) }));
        const shown = inputs.map(({ value }) => column.options.find((one) => one.value === value)?.label ?? value);
        return {
          column,
          inputs,
          rangeType: isRange(column) && (isNumeric(column) ? 'number' : 'date'),
          summary: inputs.some(({ value }) => value) && shown.map((text) => text || '…').join(' – '),
          isMisread: this.query.misread.has(column),
          clearUrl: this.urlWith({ ...Object.fromEntries(inputs.map(({ name }) => [name, undefined])), p: undefined }),
        };
      });
  }

  getRange() {
    const first = (this.page - 1) * this.pageSize() + 1;
    const last = first + this.rows.length - 1;
    return {
      first,
      last,
      previousUrl: this.page > 1 && this.urlWith({ p: this.page - 1 }),
      nextUrl: last < this.total && this.urlWith({ p: this.page + 1 }),
    };
  }

  protected override pageSize(): number {
    return this.query.pageSize;
  }

  protected override readQuery(): Promise<GridQuery> {
    return this.queries.of(this.request, subjectOf<Declaration>(this.request).component);
  }
}
