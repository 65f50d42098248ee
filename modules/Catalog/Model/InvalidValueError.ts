import { DiagnosticError } from 'vitrine';

export interface Problem {
  /** The SKUs, category names or attribute codes concerned, the likeliest culprit first. */
  readonly subjects: readonly string[];
  /** As `urlKey`. */
  readonly field: string;
  readonly message: string;
  readonly remedy?: string;
}

/** A refusal to save, which says what to blame so that an import can name the row and a form the field. */
export default class InvalidValueError extends DiagnosticError {
  constructor(readonly problems: readonly Problem[]) {
    super(
      problems.map(({ message, remedy }) => ({ code: 'catalog/invalid-value', severity: 'error', message, remedy })),
    );
  }
}
