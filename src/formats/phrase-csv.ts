import { CsvError, type Info, parse } from 'csv-parse/sync';
import { fail } from '../diagnostics/diagnostic';
import { readText } from './text';

interface Row {
  readonly record: string[];
  readonly info: Info;
}

const DELIMITERS = [',', ';', '\t'];

function parseRows(text: string, delimiter: string, relaxed: boolean): Row[] {
  const options = { delimiter, info: true, relax_column_count: true, relax_quotes: relaxed, ltrim: delimiter !== '\t' };
  const rows = parse(text, { ...options, skip_empty_lines: true }) as unknown as Row[];
  return rows.filter(({ record }) => record.some((cell) => cell.trim()));
}

// Phrases hold commas and semicolons themselves, so the delimiter is the one that makes most rows a pair.
function pairCount(text: string, delimiter: string): number {
  try {
    return parseRows(text, delimiter, true).filter(({ record }) => record.length === 2 || record.length === 4).length;
  } catch {
    return 0;
  }
}

function delimiterOf(text: string): string {
  const present = DELIMITERS.filter((delimiter) => text.includes(delimiter));
  if (present.length < 2) return present[0] ?? ',';
  const counts = present.map((delimiter) => pairCount(text, delimiter));
  return present[counts.indexOf(Math.max(...counts))] ?? ',';
}

/** The (phrase, translation) rows of an i18n CSV. Rows with no translation are passed over. */
export function readPhraseCsv(file: string): [string, string][] {
  const content = readText(file);
  const announced = /^"?sep=(.)"?\n/i.exec(content);
  const text = announced ? content.slice(announced[0].length - 1) : content;
  try {
    return parseRows(text, announced?.[1] ?? delimiterOf(text), true).flatMap(
      ({ record: [phrase = '', translation = ''] }): [string, string][] =>
        phrase && translation ? [[phrase.normalize(), translation.normalize()]] : [],
    );
  } catch (cause) {
    if (!(cause instanceof CsvError)) throw cause;
    const remedy = 'Write each row as "phrase","translation", and a quote inside a cell as "".';
    return fail(
      'i18n/malformed',
      `The CSV is not well-formed: ${cause.message}`,
      { file, line: Number(cause.lines) },
      remedy,
    );
  }
}
