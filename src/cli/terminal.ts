import { resolve } from 'node:path';
import type { Command } from 'commander';
import { type Diagnostic, DiagnosticError, error, messageOf } from '../diagnostics/diagnostic';
import { formatDiagnostic } from '../diagnostics/format';

export const rootOf = (command: Command): string => resolve(command.optsWithGlobals<{ root: string }>().root);

/** A result, on standard output. */
export function print(text: string): void {
  process.stdout.write(`${text}\n`);
}

export function printDiagnostics(diagnostics: readonly Diagnostic[], root: string): void {
  for (const diagnostic of diagnostics) process.stderr.write(`${formatDiagnostic(diagnostic, root)}\n`);
}

export function reportFailure(cause: unknown, program: Command): void {
  const unexpected = error(
    'internal/unexpected',
    messageOf(cause),
    undefined,
    'Run with --verbose for the stack trace.',
  );
  printDiagnostics(cause instanceof DiagnosticError ? cause.diagnostics : [unexpected], rootOf(program));
  if (program.opts<{ verbose?: boolean }>().verbose) console.error(cause);
  process.exitCode = 1;
}
