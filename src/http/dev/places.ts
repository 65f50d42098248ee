import { isAbsolute, sep } from 'node:path';
import type { Diagnostic } from '../../diagnostics/diagnostic';
import { displayPath, presentDiagnostic, readLines } from '../../diagnostics/format';
import { packagePath } from '../../project/package-path';

const LINES_AROUND = 2;
const LINE_WIDTH = 240;
const SEVERITIES = ['error', 'warning', 'info'];

/** A file as the browser shows it: `file` to read, and `path` for an editor to open. */
export interface Place {
  readonly file: string;
  readonly path: string;
  readonly line?: number;
}

export function placeOf(path: string, root: string, line?: number): Place {
  const shown = displayPath(path, root);
  const file =
    isAbsolute(shown) && path.startsWith(packagePath() + sep) ? `vitrine/${displayPath(path, packagePath())}` : shown;
  return { file, path: path.split(sep).join('/'), line };
}

function excerptOf({ file, line, excerpt }: Diagnostic): { line: number; text: string }[] {
  if (!file || !line) return [];
  // That file holds passwords.
  const lines = file.endsWith('env.json') ? undefined : readLines(file);
  if (!lines) return excerpt ? [{ line, text: excerpt }] : [];
  const first = Math.max(1, line - LINES_AROUND);
  return lines
    .slice(first - 1, Math.max(line, Math.min(line + LINES_AROUND, lines.findLastIndex(Boolean) + 1)))
    .map((text, index) => ({ line: first + index, text: text.replaceAll('\t', ' ').slice(0, LINE_WIDTH) }));
}

/** Diagnostics for the overlay and the toolbar: each once, the worst first, with the lines around it. */
export function problemsOf(diagnostics: readonly Diagnostic[], root: string): object[] {
  const distinct = new Map(
    diagnostics.map((found) => [[found.code, found.file, found.line, found.message].join(), found]),
  );
  return [...distinct.values()]
    .sort((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity))
    .map((diagnostic) => ({
      ...presentDiagnostic(diagnostic, root),
      ...(diagnostic.file && placeOf(diagnostic.file, root, diagnostic.line)),
      excerpt: excerptOf(diagnostic),
    }));
}
