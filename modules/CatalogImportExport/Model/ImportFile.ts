import { basename } from 'node:path';
import { type CsvTable, didYouMean } from 'vitrine';
import DateReader from './Cell/DateReader';
import NumberReader from './Cell/NumberReader';
import type ImportReport from './ImportReport';
import type { Place } from './ImportReport';
import ImportRow from './ImportRow';
import type { ImportOptions } from './ImportRun';

const BATCH_SIZE = 500;
const MAX_BATCH_SIZE = 2000;
const NUMBER_COLUMN = /(price|qty|weight|rate)$/;
const DATE_COLUMN = /_(date|at)$/;

/** One file of an import, with the way in which it writes numbers, dates and lists. */
export default class ImportFile {
  readonly columns: readonly string[];
  readonly indexOf: ReadonlyMap<string, number>;
  readonly separator: string;
  readonly numbers: NumberReader;
  readonly dates: DateReader;

  constructor(
    readonly table: CsvTable,
    options: ImportOptions,
    readonly report: ImportReport,
  ) {
    const { columns, delimiter } = table.header;
    this.columns = columns.filter(Boolean);
    this.indexOf = new Map(columns.map((name, index) => [name, index]));
    this.separator = options.separator ?? ',';
    this.numbers = new NumberReader(options.decimalMark, delimiter === ',');
    this.dates = new DateReader(options.dateOrder);
  }

  get headerPlace(): Place {
    return { file: this.table.file, line: this.table.header.line, number: this.table.header.line };
  }

  /** For kinds that have nowhere to keep other columns. */
  warnOfColumnsBesides(known: readonly string[]): void {
    for (const column of this.columns.filter((name) => !known.includes(name)))
      this.report.warn(this.headerPlace, column, 'This column is not imported.', didYouMean(column, known));
  }

  async *rows(): AsyncGenerator<ImportRow> {
    for await (const batch of this.batches()) yield* batch;
  }

  /** The rows, some hundreds at a time. Neighbours with the same value in `keyColumn` stay together. */
  async *batches(keyColumn = ''): AsyncGenerator<ImportRow[]> {
    let batch: ImportRow[] = [];
    for await (const { cells, fault, line, number } of this.table.rows()) {
      const row = new ImportRow(this, { file: this.table.file, line, number }, cells);
      if (fault) {
        row.error(undefined, fault);
        continue;
      }
      const continues = (): boolean => keyColumn !== '' && batch.at(-1)?.raw(keyColumn) === row.raw(keyColumn);
      if (batch.length >= MAX_BATCH_SIZE || (batch.length >= BATCH_SIZE && !continues())) {
        yield this.studied(batch);
        batch = [];
      }
      batch.push(row);
    }
    yield this.studied(batch);
  }

  /** A 12,5 or a 31/12/26 anywhere in the batch settles what 1,234 or 1/2/26 means. */
  private studied(batch: ImportRow[]): ImportRow[] {
    for (const column of this.columns) {
      if (NUMBER_COLUMN.test(column)) for (const row of batch) this.numbers.learn(row.raw(column));
      if (DATE_COLUMN.test(column)) for (const row of batch) this.dates.learn(row.raw(column));
    }
    this.report.listener.progress(`Reading ${basename(this.table.file)}`, this.table.progress);
    return batch;
  }
}
