import Big from 'big.js';
import { refuse } from './CellError';

type Mark = '.' | ',';

const MAX_LENGTH = 30;
const UNSURE = /^-?[1-9]\d{0,2}([.,])\d{3}$/;
const PLAIN = { '.': /^-?(\d+\.?\d*|\.\d+)$/, ',': /^-?(\d+,?\d*|,\d+)$/ };
const SCIENTIFIC = /^-?\d([.,]\d+)?e[-+]?[01]?\d$/i;
const GROUPED = {
  '.': /^-?[1-9]\d{0,2}((,\d{3})+|(,\d\d)+,\d{3})(\.\d+)?$/,
  // 34.000.000 is left out: it is what a German spreadsheet makes of Magento's 34.000000.
  ',': /^-?[1-9]\d{0,2}(\.\d{3})+,\d+$/,
};

const withoutDecoration = (cell: string): string =>
  cell
    .replace(/^\p{Sc}\s?|\s?\p{Sc}$|^\+/gu, '')
    .replace(/(?<=\d)[\s'’](?=\d{3}(?!\d))/g, '')
    .replace('−', '-');

const marksOf = (number: string): Mark[] =>
  (['.', ','] as const).filter((mark) => PLAIN[mark].test(number) || GROUPED[mark].test(number));

/** Reads `12.5`, `12,50` and `1.234,50`. What `1.234` means comes from the file's other numbers, or is asked for. */
export default class NumberReader {
  private readonly seenMarks = new Set<Mark>();

  constructor(
    private readonly statedMark: Mark | undefined,
    private readonly assumesPoint: boolean,
  ) {}

  learn(cell: string): void {
    if (!cell || cell.length > MAX_LENGTH) return;
    const number = withoutDecoration(cell);
    const [mark, other] = marksOf(number);
    if (mark && !other && !UNSURE.test(number)) this.seenMarks.add(mark);
  }

  read(cell: string): string {
    if (cell.length > MAX_LENGTH) refuse(cell, 'is too long for a number');
    const number = withoutDecoration(cell);
    if (SCIENTIFIC.test(number)) return new Big(number.replace(',', '.')).toFixed();
    const mark = UNSURE.test(number) ? this.settle(cell) : marksOf(number)[0];
    if (!mark) refuse(cell, 'is not a number', 'Write it as 1234.50.');
    return new Big(mark === '.' ? number.replaceAll(',', '') : number.replaceAll('.', '').replace(',', '.')).toFixed();
  }

  private settle(cell: string): Mark {
    if (this.statedMark) return this.statedMark;
    const [only, other] = this.seenMarks;
    if (only && !other) return only;
    if (!only && this.assumesPoint && cell.includes('.')) return '.';
    return refuse(cell, 'could have decimals or thousands', 'Say which with --decimal-mark . or --decimal-mark ,');
  }
}
