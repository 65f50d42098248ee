import { CsvError, type Options, parse } from 'csv-parse/sync';
import { fail } from '../diagnostics/diagnostic';
import { readText } from './text';

const DELIMITERS = [',', ';', '\t'];

function parseRows(text: string, delimiter: string): string[][] {
  const trim = delimiter !== '\t';
  const read = (options: Options): string[][] =>
    parse(text, { ...options, delimiter, relax_column_count: true, skip_empty_lines: true }).filter((row) =>
      row.some((cell) => cell.trim()),
    );
  try {
    return read({ trim });
  } catch {
    // Published language packs hold stray quotes, which PHP reads without complaint.
    return read({ ltrim: trim, relax_quotes: true });
  }
}

const isPair = (row: readonly string[]): boolean => row.length === 2 || row.length === 4;

// Phrases hold commas and semicolons themselves, so the delimiter is the one that makes most rows a pair.
function rowsOf(text: string): string[][] {
  const present = DELIMITERS.filter((delimiter) => text.includes(delimiter));
  if (!present.length) return parseRows(text, ',');
  let best: string[][] = [];
  let firstFault: unknown;
  for (const delimiter of present) {
    try {
      const rows = parseRows(text, delimiter);
      if (rows.every(isPair)) return rows;
      if (rows.filter(isPair).length > best.filter(isPair).length || delimiter === present[0]) best = rows;
    } catch (cause) {
      firstFault ??= cause;
    }
  }
  if (firstFault && !best.some(isPair)) throw firstFault;
  return best;
}

/** The rows of an i18n CSV, with all their cells. */
export function readPhraseRows(file: string): string[][] {
  const content = readText(file);
  const [announcement, delimiter] = /^"?sep=(.)"?(?=\n)/i.exec(content) ?? [];
  try {
    return announcement && delimiter ? parseRows(content.slice(announcement.length), delimiter) : rowsOf(content);
  } catch (cause) {
    if (!(cause instanceof CsvError)) throw cause;
    const remedy = 'Write each row as "phrase","translation", and a quote inside a cell as "".';
    const at = { file, line: Number(cause.lines) };
    return fail('i18n/malformed', `The CSV is not well-formed: ${cause.message}`, at, remedy);
  }
}

/** The (phrase, translation) rows of an i18n CSV. Rows with no translation are passed over. */
export function readPhraseCsv(file: string): [string, string][] {
  return readPhraseRows(file).flatMap(([phrase = '', translation = '']): [string, string][] =>
    phrase && translation ? [[phrase.normalize(), translation.normalize()]] : [],
  );
}
