import { resolve } from 'node:path';
import type { Command } from 'commander';
import { type Diagnostic, DiagnosticError, error, messageOf } from '../diagnostics/diagnostic';
import { formatDiagnostic } from '../diagnostics/format';

export const rootOf = (command: Command): string => resolve(command.optsWithGlobals<{ root: string }>().root);

/** A result, on standard output. */
export function print(text: string): void {
  process.stdout.write(`${text}\n`);
}

const BAR_WIDTH = 30;
let lastProgress = '';

/** A bar on a terminal; elsewhere, such as in a CI log, a line for each quarter. */
export function showProgress(label: string, fraction: number): void {
  const steps = process.stderr.isTTY ? 100 : 4;
  const percent = (Math.floor(Math.min(1, fraction) * steps) * 100) / steps;
  if (`${label} ${percent}` === lastProgress) return;
  lastProgress = `${label} ${percent}`;
  const bar = '#'.repeat(Math.round((percent * BAR_WIDTH) / 100)).padEnd(BAR_WIDTH, '.');
  const redrawn = `\r\x1b[K${label} [${bar}] ${percent}%${percent === 100 ? '\n' : ''}`;
  process.stderr.write(process.stderr.isTTY ? redrawn : `${label} ${percent}%\n`);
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
