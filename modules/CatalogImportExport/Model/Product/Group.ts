import type { Extra } from 'Magento_Catalog/Model/Product/data';
import { CellError } from '../Cell/CellError';
import { type Codec, type Notation, text } from '../Cell/codecs';
import NumberReader from '../Cell/NumberReader';
import { type Pairs, readGroups } from '../Cell/pairs';
import { readText } from '../Cell/text';

// A spreadsheet does not touch the numbers inside a cell, so they need not be written like those of the file.
const INNER_NUMBERS = new NumberReader(undefined, true);

/** The `name=value` pairs of one option, selection, variant or download. */
export default class Group {
  private constructor(
    private readonly pairs: Pairs,
    private readonly notation: Notation,
  ) {}

  static allOf(cell: string, { separator, dates }: Notation): Group[] {
    return readGroups(cell, separator).map((pairs) => new Group(pairs, { separator, dates, numbers: INNER_NUMBERS }));
  }

  take<T>(key: string, codec: Codec<T>): T | undefined {
    const value = this.pairs.get(key);
    this.pairs.delete(key);
    try {
      return value ? codec.parse(value, this.notation) : undefined;
    } catch (cause) {
      throw cause instanceof CellError ? new CellError(`${key}=${cause.message}`, cause.remedy) : cause;
    }
  }

  need(key: string): string {
    const value = this.take(key, text);
    if (!value) throw new CellError(`One of the entries has no "${key}=".`);
    return value;
  }

  /** What was not taken. */
  rest(): Extra | undefined {
    const entries = [...this.pairs].map(([key, value]) => [key, readText(value)]).filter(([, value]) => value);
    return entries.length ? Object.fromEntries(entries) : undefined;
  }
}
