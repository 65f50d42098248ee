import { unguardCell } from 'vitrine';
import { CellError } from './Cell/CellError';
import { type Codec, decimal, flag, text } from './Cell/codecs';
import { CLEAR } from './Cell/text';
import type ImportFile from './ImportFile';
import type { Place } from './ImportReport';

/** One row. Its readers give `undefined` for a blank cell, and also for a bad one, which they report. */
export default class ImportRow {
  hasErrors = false;

  constructor(
    readonly file: ImportFile,
    readonly place: Place,
    private readonly cells: readonly string[],
  ) {}

  /** Blank if the file has no such column. */
  raw(column: string): string {
    const cell = this.cells[this.file.indexOf.get(column) ?? this.cells.length];
    return cell ? unguardCell(cell) : '';
  }

  text(column: string): string | undefined {
    return this.read(column, text);
  }

  /** With a point and no spare zeros, however the file writes it. */
  decimal(column: string): string | undefined {
    return this.read(column, decimal);
  }

  flag(column: string): boolean | undefined {
    return this.read(column, flag);
  }

  /** Whether the cell asks for the stored value to be removed. */
  clears(column: string): boolean {
    return this.raw(column) === CLEAR;
  }

  read<T>(column: string, codec: Codec<T>): T | undefined {
    const cell = this.raw(column);
    if (!cell || cell === CLEAR) return undefined;
    try {
      return codec.parse(cell, this.file);
    } catch (cause) {
      if (!(cause instanceof CellError)) throw cause;
      this.error(column, cause.message, cause.remedy);
      return undefined;
    }
  }

  /** Like `read`, but a blank cell is a mistake too. */
  require<T>(column: string, codec: Codec<T>): T | undefined {
    if (!this.raw(column) || this.clears(column)) this.error(column, 'The cell must have a value.');
    return this.read(column, codec);
  }

  /** Sets `target[key]` from the cell. A blank cell keeps the value. */
  copy<Target, Key extends keyof Target>(column: string, codec: Codec<Target[Key]>, target: Target, key: Key): void {
    const value = this.read(column, codec);
    if (value !== undefined) target[key] = value;
    else if (this.clears(column)) delete target[key];
  }

  /** Makes the whole import fail, once the other rows have been checked. */
  error(column: string | undefined, message: string, remedy?: string): void {
    this.hasErrors = true;
    this.file.report.error(this.place, column, message, remedy);
  }

  warn(column: string | undefined, message: string, remedy?: string): void {
    this.file.report.warn(this.place, column, message, remedy);
  }
}
