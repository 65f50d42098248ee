import { parse } from 'csv-parse/sync';
import { fail } from '../diagnostics/diagnostic';

export interface CsvHeader {
  /** In small letters, with `_` for spaces and signs: `Zip/Post Code` is `zip_post_code`. */
  readonly columns: readonly string[];
  readonly delimiter: string;
  readonly line: number;
}

const DELIMITERS = [',', ';', '\t', '|'];
const MAX_LINES_ABOVE = 50;
const MAX_COLUMNS = 2000;

const columnName = (cell: string): string =>
  cell
    .normalize()
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_]+/gu, ' ')
    .trim()
    .replaceAll(' ', '_');

function columnsOf(line: string, delimiter: string): string[] {
  try {
    return (parse(line, { delimiter, relax_quotes: true, ltrim: delimiter !== '\t' })[0] ?? []).map(columnName);
  } catch {
    return [];
  }
}

/** Looks past a title, notes and empty lines for the first line that `isHeader` accepts. */
export function findHeader(file: string, head: string, isHeader: (columns: readonly string[]) => boolean) {
  for (const [index, text] of head.split('\n', MAX_LINES_ABOVE + 1).entries()) {
    for (const delimiter of DELIMITERS) {
      const columns = columnsOf(text, delimiter);
      if (!isHeader(columns)) continue;
      const at = { file, line: index + 1 };
      if (columns.length > MAX_COLUMNS) fail('csv/too-wide', `A table has at most ${MAX_COLUMNS} columns.`, at);
      const twice = columns.find((name, place) => name && columns.indexOf(name) !== place);
      if (twice) fail('csv/duplicate-column', `The header names the column "${twice}" twice.`, at, 'Remove one.');
      return { columns, delimiter, line: at.line } satisfies CsvHeader;
    }
  }
  return undefined;
}
