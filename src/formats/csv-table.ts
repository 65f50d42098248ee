import { statSync } from 'node:fs';
import { pipeline } from 'node:stream';
import { CsvError, parse } from 'csv-parse';
import { fail } from '../diagnostics/diagnostic';
import { type CsvHeader, findHeader } from './csv-header';
import { detectEncoding, streamText } from './text-stream';

export interface CsvRow {
  /** As a spreadsheet counts: a cell with line breaks stays in one row. */
  readonly number: number;
  /** Where the row starts in a text editor. */
  readonly line: number;
  /** Trimmed, one for each column. */
  readonly cells: readonly string[];
  /** Why the cells cannot be matched to the columns. */
  readonly fault?: string;
}

const MAX_ROW_BYTES = 4 * 1024 * 1024;

/** A CSV file with a header, as people save it: in any common encoding and delimiter, with a title or empty rows. */
export class CsvTable {
  private bytesRead = 0;
  private hasEmptyLastCells = false;
  private firstShortRow?: number;
  private endsInNewline = false;

  private constructor(
    readonly file: string,
    readonly header: CsvHeader,
    private readonly encoding: string,
    private readonly size: number,
  ) {}

  /**
   * `undefined` if no line near the top is a header that `isHeader` accepts.
   *
   * @example const table = await CsvTable.open(file, (columns) => columns.includes('sku'));
   */
  static async open(file: string, isHeader: (columns: readonly string[]) => boolean): Promise<CsvTable | undefined> {
    const stats = statSync(file, { throwIfNoEntry: false });
    if (!stats?.isFile())
      fail('file/missing', stats ? 'This is not a plain file.' : 'There is no such file.', { file });
    const encoding = await detectEncoding(file);
    for await (const head of streamText(file, encoding)) {
      const header = findHeader(file, head, isHeader);
      return header && new CsvTable(file, header, encoding, stats.size);
    }
    return undefined;
  }

  /** How much of the file has been read, from 0 to 1. */
  get progress(): number {
    return this.bytesRead / this.size;
  }

  async *rows(): AsyncGenerator<CsvRow> {
    const { delimiter } = this.header;
    const options = { delimiter, record_delimiter: '\n', max_record_size: MAX_ROW_BYTES, ltrim: delimiter !== '\t' };
    const parser = parse({ ...options, relax_column_count: true, relax_quotes: true });
    const text = streamText(this.file, this.encoding, (bytes) => {
      this.bytesRead += bytes;
    });
    // A failure to read also destroys the parser, and so is thrown below.
    pipeline(this.belowHeader(text), parser, () => {});
    let number = this.header.line;
    let line = number + 1;
    try {
      for await (const record of parser as AsyncIterable<string[]>) {
        const row = this.toRow(record, ++number, line++);
        for (const cell of record) if (cell.includes('\n')) line += cell.split('\n').length - 1;
        if (row) yield row;
      }
    } catch (cause) {
      if (!(cause instanceof CsvError)) throw cause;
      const row = this.header.line + Number(cause.records) + 1;
      const problem =
        cause.code === 'CSV_MAX_RECORD_SIZE' ? 'is longer than 4 MB' : 'opens a quote and never closes it';
      const remedy = 'Close each quoted cell, and write a quote inside one as "". The file may also be cut short.';
      fail('csv/malformed', `Row ${row} ${problem}.`, { file: this.file, line: line + row - number - 1 }, remedy);
    }
    if (this.firstShortRow === number && !this.endsInNewline) {
      const message = `Row ${number} lacks its last cells and its line end, so the file seems to be cut short.`;
      fail('csv/cut-short', message, { file: this.file, line: line - 1 }, 'If it is whole, add the empty cells.');
    }
  }

  private async *belowHeader(pieces: AsyncIterable<string>): AsyncGenerator<string> {
    let remaining = this.header.line;
    for await (let piece of pieces) {
      for (; remaining && piece.includes('\n'); remaining--) piece = piece.slice(piece.indexOf('\n') + 1);
      if (remaining || !piece) continue;
      this.endsInNewline = piece.endsWith('\n');
      yield piece;
    }
  }

  private toRow(record: readonly string[], number: number, line: number): CsvRow | undefined {
    const { columns } = this.header;
    const cells = record.map((cell) => cell.trim().normalize());
    const repeatsHeader = columns.every((name, index) => name === (cells[index] ?? '').toLowerCase());
    if (repeatsHeader || !cells.some(Boolean)) return undefined;
    const fault = this.faultOf(cells, number);
    while (cells.length < columns.length) cells.push('');
    return { number, line, cells, fault };
  }

  private faultOf(cells: readonly string[], number: number): string | undefined {
    const { columns, delimiter } = this.header;
    const stray = cells.findIndex((cell, index) => cell && !columns[index]);
    if (stray >= 0) return `Cell ${stray + 1} has no column heading. A cell that holds "${delimiter}" needs quotes.`;
    if (cells.some((cell) => cell.includes('\0'))) return 'It holds a zero byte, so the file is damaged.';
    // Some programs drop the empty cells that end a row. In a file that keeps them, a short row has lost a cell.
    const isShort = cells.length <= columns.findLastIndex(Boolean);
    if (isShort) this.firstShortRow ??= number;
    this.hasEmptyLastCells ||= cells.at(-1) === '';
    return isShort && this.hasEmptyLastCells
      ? `It has ${cells.length} cells for ${columns.length} columns.`
      : undefined;
  }
}
