import type { Diagnostic, Severity, Source } from '../diagnostics/diagnostic';
import type { ThemeScope } from './theme-scope';

/** One kind of finding. */
export class Rule {
  constructor(
    readonly code: string,
    readonly severity: Severity,
    readonly explanation: string,
  ) {}

  at(source: Source, message: string, remedy?: string): Diagnostic {
    const { code, severity } = this;
    return { code, severity, file: source.file, line: source.line, column: source.column, message, remedy };
  }
}

export interface Check {
  readonly rules: readonly Rule[];
  run(scope: ThemeScope): Iterable<Diagnostic> | Promise<Diagnostic[]>;
}

/** A check whose findings the layout engine makes anyway, for the log of a running shop. */
export function engineCheck(...rules: Rule[]): { rules: Rule[]; run(scope: ThemeScope): Diagnostic[] } {
  const codes = new Set(rules.map(({ code }) => code));
  return { rules, run: ({ layouts }) => layouts.findings.filter(({ code }) => codes.has(code)) };
}

/** An error stops a release, so a mistake that no page comes to is only a warning. */
export const unlessUnused = (finding: Diagnostic, isUsed: boolean): Diagnostic =>
  isUsed ? finding : { ...finding, severity: 'warning', message: `${finding.message} No known page uses it.` };
