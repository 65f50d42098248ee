import type { Request } from 'vitrine';
import type { FieldEditor, Option, Values } from './admin';

export interface RowsColumn {
  readonly id: string;
  /** Already translated. */
  readonly label: string;
  readonly type: 'text' | 'number' | 'select' | 'checkbox';
  /** The choices of a select, or suggestions for a text. */
  readonly options?: readonly Option[];
}

/** The field's value for these rows. Give their keys in the order of the columns, or they read as changed. */
export const fromRows = (rows: readonly Values[] = []): string => (rows.length ? JSON.stringify(rows) : '');

export const toRows = (value = ''): Values[] => (value ? JSON.parse(value) : []);

/** A field that is a small table, such as tier prices. A row in which nothing is typed does not count. */
export default abstract class RowsEditor implements FieldEditor {
  readonly template = 'Magento_Backend::form/rows.phtml';

  protected abstract columns(request: Request): RowsColumn[] | Promise<RowsColumn[]>;

  async read(request: Request, name: string): Promise<string> {
    const columns = await this.columns(request);
    const posted = new Map(columns.map(({ id }) => [id, request.form.getAll(`${name}.${id}`)]));
    // A checkbox is sent only if it is ticked, so its value is its row's index.
    const cell = ({ id, type }: RowsColumn, index: number): string =>
      type === 'checkbox'
        ? String(Number(posted.get(id)?.includes(String(index))))
        : (posted.get(id)?.[index] ?? '').replace(/\p{Cc}/gu, '').trim();
    const typed = columns.filter(({ type }) => type === 'text' || type === 'number');
    const removed = request.form.getAll(`${name}.remove`).map(Number);
    const indexes = [...(posted.get(typed[0]?.id ?? '') ?? []).keys()];
    return fromRows(
      indexes
        .filter((index) => !removed.includes(index) && typed.some((column) => cell(column, index)))
        .map((index) => Object.fromEntries(columns.map((column) => [column.id, cell(column, index)]))),
    );
  }

  async describe(request: Request, value: string) {
    const rows = toRows(value);
    const columns = (await this.columns(request)).map((column) => {
      const { id, type, options = [] } = column;
      // A stored choice that is no longer offered stays, or saving another field would change it.
      const strays = type === 'select' ? new Set(rows.map((row) => row[id] ?? '')) : new Set<string>();
      for (const option of options) strays.delete(option.value);
      return { ...column, options: [...options, ...[...strays].map((stray) => ({ value: stray, label: stray }))] };
    });
    return { columns, rows: [...rows, {}] };
  }
}
