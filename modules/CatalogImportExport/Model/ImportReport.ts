import type { Problem } from 'Magento_Catalog/Model/InvalidValueError';
import { type Diagnostic, DiagnosticError, type Terminal } from 'vitrine';
import { columnOfField } from './Product/columns';

export type Listener = Pick<Terminal, 'progress' | 'report'>;

/** A row of a file. */
export interface Place {
  readonly file: string;
  readonly line: number;
  readonly number: number;
}

const MAX_ERRORS = 50;
const MAX_WARNINGS = 50;

function located(place: Place | undefined, column: string | undefined, message: string) {
  if (!place) return { message };
  const where = column ? `Row ${place.number}, column "${column}"` : `Row ${place.number}`;
  return { file: place.file, line: place.line, message: `${where}: ${message}` };
}

/** Gathers the mistakes of an import, so that one run shows many. */
export default class ImportReport {
  /** The row that named each SKU, in small letters, for mistakes that show only later. */
  readonly places = new Map<string, Place>();
  readonly categoryPlaces = new Map<string, Place>();
  private readonly errors: Diagnostic[] = [];
  private warningCount = 0;

  constructor(readonly listener: Listener) {}

  error(place: Place | undefined, column: string | undefined, message: string, remedy?: string): void {
    if (this.errors.length === MAX_ERRORS) this.stopIfFailed();
    this.errors.push({ code: 'import/bad-value', severity: 'error', ...located(place, column, message), remedy });
  }

  warn(place: Place | undefined, column: string | undefined, message: string, remedy?: string): void {
    if (++this.warningCount > MAX_WARNINGS) return;
    this.listener.report({ code: 'import/doubtful', severity: 'warning', ...located(place, column, message), remedy });
  }

  blame({ subjects, field, message, remedy }: Problem): void {
    const keys = subjects.map((subject) => subject.toLowerCase());
    const place = keys.map((key) => this.places.get(key) ?? this.categoryPlaces.get(key)).find(Boolean);
    this.error(place, columnOfField(field), message, remedy);
  }

  /** Throws the errors so far, if there are any, followed by whatever else ended the import. */
  stopIfFailed(cause?: unknown): void {
    const errors = this.errors.splice(0).sort((a, b) => (a.file === b.file ? (a.line ?? 0) - (b.line ?? 0) : 0));
    if (!errors.length) return;
    const count = errors.length === 1 ? 'this error' : `these ${errors.length} errors`;
    const message = `Nothing was imported because of ${count}.${errors.length === MAX_ERRORS ? ' There may be more.' : ''}`;
    const last = cause instanceof DiagnosticError ? cause.diagnostics : [];
    throw new DiagnosticError([...errors, ...last, { code: 'import/refused', severity: 'error', message }]);
  }

  finish(): void {
    if (this.warningCount <= MAX_WARNINGS) return;
    const message = `${this.warningCount - MAX_WARNINGS} more warnings are not shown.`;
    this.listener.report({ code: 'import/doubtful', severity: 'warning', message });
  }
}
