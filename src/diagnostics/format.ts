import { readFileSync, statSync } from 'node:fs';
import { isAbsolute, relative, sep } from 'node:path';
import { decodeText } from '../formats/text';
import type { Diagnostic } from './diagnostic';

const EXCERPT_WIDTH = 160;
const LARGEST_EXCERPTED_FILE = 1024 * 1024;

/** Relative to the root for files inside it, absolute otherwise. */
export function displayPath(file: string, root: string): string {
  const path = isAbsolute(file) ? relative(root, file) : file;
  return path.startsWith('..') ? file : path.split(sep).join('/');
}

export function readLines(file: string): string[] | undefined {
  try {
    if (statSync(file).size > LARGEST_EXCERPTED_FILE) return undefined;
    return decodeText(readFileSync(file), file).split('\n');
  } catch {
    return undefined;
  }
}

/** The diagnostic as users see it: paths relative to the root, and the excerpt filled in. */
export function presentDiagnostic(diagnostic: Diagnostic, root: string): Diagnostic {
  const { file, line, message, remedy } = diagnostic;
  const shorten = (text: string): string => (root === sep ? text : text.replaceAll(root + sep, ''));
  const excerpt = diagnostic.excerpt ?? (file && line ? readLines(file)?.[line - 1] : undefined);
  return {
    ...diagnostic,
    file: file && displayPath(file, root),
    message: shorten(message),
    remedy: remedy && shorten(remedy),
    excerpt: excerpt?.replaceAll('\t', ' ').slice(0, EXCERPT_WIDTH).trimEnd() || undefined,
  };
}

export function formatDiagnostic(diagnostic: Diagnostic, root: string): string {
  const { file, line, column, severity, code, message, excerpt, remedy } = presentDiagnostic(diagnostic, root);
  const place = file ? [file, line, line && column].filter(Boolean).join(':') : undefined;
  const body = [message];
  if (excerpt && line) {
    body.push(`${line} | ${excerpt}`);
    if (column && column <= EXCERPT_WIDTH) body.push(`${' '.repeat(String(line).length)} | ${' '.repeat(column - 1)}^`);
  }
  if (remedy) body.push(remedy);
  return `${[place, severity, code].filter(Boolean).join('  ')}\n${body.join('\n').replace(/^/gm, '  ')}`;
}
