export type Severity = 'error' | 'warning' | 'info';

/** A place in a file. `file` is absolute; `line` and `column` count from 1. */
export interface Source {
  readonly file: string;
  readonly line: number;
  readonly column?: number;
}

/** The one way in which every subsystem reports a mistake. */
export interface Diagnostic extends Partial<Source> {
  /** Stable, as `subsystem/what-is-wrong`. */
  readonly code: string;
  readonly severity: Severity;
  readonly message: string;
  /** The offending line. Read from `file` when left out. */
  readonly excerpt?: string;
  readonly remedy?: string;
}

export type Report = (diagnostic: Diagnostic) => void;

const diagnosticOf =
  (severity: Severity) =>
  (code: string, message: string, at?: Partial<Source>, remedy?: string): Diagnostic => ({
    code,
    severity,
    file: at?.file,
    line: at?.line,
    column: at?.column,
    message,
    remedy,
  });

export const error = diagnosticOf('error');
export const warning = diagnosticOf('warning');
export const info = diagnosticOf('info');

/** A refusal that the user can act on. It is shown without a stack trace. */
export class DiagnosticError extends Error {
  override readonly name = 'DiagnosticError';
  readonly diagnostics: readonly Diagnostic[];

  constructor(diagnostics: Diagnostic | readonly Diagnostic[], options?: ErrorOptions) {
    const list = [diagnostics].flat();
    super(list.map((diagnostic) => diagnostic.message).join('\n'), options);
    this.diagnostics = list;
  }
}

/**
 * Stops with one located error.
 *
 * @example fail('routes/no-front-name', 'The route has no frontName.', element.source, 'Add frontName="shop".');
 */
export function fail(code: string, message: string, at?: Partial<Source>, remedy?: string): never {
  throw new DiagnosticError(error(code, message, at, remedy));
}

export const messageOf = (thrown: unknown): string => (thrown instanceof Error ? thrown.message : String(thrown));
