import { inject, type Request } from 'vitrine';
import Records from '../Form/Records';
import { problemWith } from '../Form/validation';
import { postedValue, Seen } from '../Form/values';
import Components from '../Ui/Components';
import type { Grid } from '../Ui/declarations';
import { problemsIn } from '../Ui/problems';
import { fieldOf } from './cells';

/** Where `request.registry` has the rows that could not be saved, by id. */
export const REFUSED_ROWS = 'admin_refused_rows';

export interface RefusedRow {
  readonly changes: Readonly<Record<string, string>>;
  readonly errors: readonly string[];
}

export const cellName = (id: string, column: string): string => `items[${id}][${column}]`;

/** Saves the cells that were changed in a grid. Each row succeeds or fails by itself. */
export default class InlineEditor {
  private readonly components = inject(Components);
  private readonly records = inject(Records);

  /** Editing in place takes the permission that the record's form takes. */
  isAllowed(request: Request, grid: Grid): boolean {
    const { resource } = this.components.forms.get(grid.id) ?? grid;
    return grid.columns.some(({ isEditable }) => isEditable) && Boolean(request.isAllowed?.(resource));
  }

  /** `grid` is a query's, with its options. */
  async save(request: Request, grid: Grid): Promise<{ saved: number; refused: Map<string, RefusedRow> }> {
    const seen = new Seen(request.form.get('seen'));
    const declared = this.components.forms.get(grid.id)?.fieldsets.flatMap(({ fields }) => fields) ?? [];
    const fields = grid.columns
      .filter(({ isEditable }) => isEditable)
      .map((column) => {
        const { isRequired, min, max, maxLength } = declared.find(({ id }) => id === column.id) ?? {};
        return { ...fieldOf(column), isRequired, min, max, maxLength };
      });
    const outcome = { saved: 0, refused: new Map<string, RefusedRow>() };
    for (const id of new Set(request.form.getAll('ids'))) {
      const changes: Record<string, string> = {};
      const errors: string[] = [];
      for (const field of fields) {
        const name = cellName(id, field.id);
        const value = await postedValue(request, field, name);
        if (!request.form.has(name) || !seen.isChanged(name, value)) continue;
        changes[field.id] = value;
        const problem = problemWith(request, field, value);
        if (problem) errors.push(`${field.label}: ${problem}`);
      }
      if (!Object.keys(changes).length) continue;
      if (!errors.length) errors.push(...(await this.saveRow(request, grid, id, changes)));
      if (errors.length) outcome.refused.set(id, { changes, errors });
      else outcome.saved++;
    }
    return outcome;
  }

  private async saveRow(request: Request, grid: Grid, id: string, changes: RefusedRow['changes']): Promise<string[]> {
    try {
      if (!(await this.records.load(request, grid, id))) return [request.translate('That is no longer possible.')];
      await this.records.save(request, grid, changes, id);
      return [];
    } catch (thrown) {
      return problemsIn(request, thrown).map(({ text }) => text);
    }
  }
}
