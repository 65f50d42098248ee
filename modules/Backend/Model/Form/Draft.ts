import type { Field, Values } from 'Vitrine_ServiceContract/Model/admin';
import type { Request } from 'vitrine';
import { type Problem, problemsIn } from '../Ui/problems';
import { problemWith } from './validation';
import { canonical, postedValue, Seen } from './values';

/** The state of a form's fields: as stored, or as the user sent them. */
export default class Draft {
  readonly values: Record<string, string> = {};
  readonly changes: Record<string, string> = {};
  readonly problems: Problem[] = [];
  seen = new Seen();

  /** `stored` is absent for a new record. */
  constructor(
    private readonly fields: readonly Field[],
    private readonly stored?: Values,
  ) {
    for (const field of fields) {
      const value = canonical(field, stored ? stored[field.id] : field.default);
      this.values[field.id] = value;
      if (field.type !== 'static') this.seen.note(field.id, value);
    }
  }

  async readPost(request: Request): Promise<void> {
    this.seen = new Seen(request.form.get('seen'));
    for (const field of this.fields.filter(({ type }) => type !== 'static')) {
      const { id } = field;
      // A field that the page did not show keeps its value.
      const wasShown = this.seen.has(id) || request.form.has(id);
      try {
        if (wasShown) this.values[id] = await postedValue(request, field);
      } catch (thrown) {
        this.problems.push(...problemsIn(request, thrown).map(({ text }) => ({ text, field: id })));
        continue;
      }
      const value = this.values[id] ?? '';
      if (this.stored && !(wasShown && this.seen.isChanged(id, value))) continue;
      this.changes[id] = value;
      const text = problemWith(request, field, value);
      if (text) this.problems.push({ text, field: id });
    }
  }

  errorOf(id: string): string | undefined {
    return this.problems.find(({ field }) => field === id)?.text;
  }
}
