import { refuse } from './CellError';

type Order = 'mdy' | 'dmy';

const TIME = /(?:T|,?\s)(\d{1,2}):(\d\d)(?::(\d\d)(?:\.0+)?)?(?:\s?([ap])\.?m\.?)?$/i;
const YEAR_FIRST = /^(\d{4})[-/.](\d{1,2})[-/.](\d{1,2})$/;
const YEAR_LAST = /^(\d{1,2})([-/.])(\d{1,2})\2(\d{4}|\d\d)$/;
const NAMED_MONTH = /^(?:(\d{1,2})[- ]([a-z]{3})[a-z]*|([a-z]{3})[a-z]* (\d{1,2})),?[- ](\d{4}|\d\d)$/i;
const MAGENTO_EXPORT = /^[1-9]\d?\/[1-9]\d?\/\d\d$/;
const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];
const MAX_LENGTH = 40;
const FORM = 'Write it as 2026-12-31 or 2026-12-31 17:00, in the time of the store and without a zone.';

/** No shop's dates lie in the last century, except the 1970 that stands for "since ever". */
const fullYear = (year = ''): number => (year.length === 4 ? Number(year) : year === '70' ? 1970 : 2000 + Number(year));

/** Reads a date, with or without a time. What `1/2/2026` means comes from the file's other dates, or is asked for. */
export default class DateReader {
  private readonly seenOrders = new Set<Order>();

  constructor(private readonly statedOrder?: Order) {}

  learn(cell: string): void {
    const [, first, second] = /^(\d{1,2})[-/](\d{1,2})[-/]/.exec(cell) ?? [];
    if (Number(first) > 12) this.seenOrders.add('dmy');
    if (Number(second) > 12) this.seenOrders.add('mdy');
  }

  /** Midnight counts as no time, since databases and spreadsheets add it to every date. */
  read(cell: string): string {
    if (cell.length > MAX_LENGTH) refuse(cell, 'is not a date', FORM);
    const [clock = '', hours = '0', minutes = '0', seconds = '0', half] = TIME.exec(cell) ?? [];
    const [year = 0, month = 0, day = 0] = this.dayOf(cell.slice(0, cell.length - clock.length).trim(), cell);
    const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hours);
    const moment = new Date(Date.UTC(year, month - 1, day, hour, Number(minutes), Number(seconds)));
    const isReal =
      moment.getUTCFullYear() === year && moment.getUTCMonth() === month - 1 && moment.getUTCDate() === day;
    if (!isReal || Number(minutes) > 59 || Number(seconds) > 59) refuse(cell, 'is not in the calendar', FORM);
    return moment.toISOString().slice(0, 19).replace('T', ' ').replace(' 00:00:00', '');
  }

  private dayOf(date: string, cell: string): number[] {
    const yearFirst = YEAR_FIRST.exec(date);
    if (yearFirst) return yearFirst.slice(1).map(Number);
    const named = NAMED_MONTH.exec(date);
    if (named) {
      const month = MONTHS.indexOf((named[2] ?? named[3] ?? '').toLowerCase()) + 1;
      return [fullYear(named[5]), month, Number(named[1] ?? named[4])];
    }
    const [, first, sign, second, year] = YEAR_LAST.exec(date) ?? refuse(cell, 'is not a date', FORM);
    const isDayFirst = sign === '.' || first === second || this.orderOf(date) === 'dmy';
    return [fullYear(year), ...(isDayFirst ? [second, first] : [first, second]).map(Number)];
  }

  private orderOf(date: string): Order {
    if (this.statedOrder) return this.statedOrder;
    // The first order that was relied on stays, so that a later date that contradicts it is noticed.
    if (!this.seenOrders.size && MAGENTO_EXPORT.test(date)) this.seenOrders.add('mdy');
    const [only, other] = this.seenOrders;
    if (only && !other) return only;
    const problem = other
      ? 'is in a file whose dates disagree on whether day or month comes first'
      : 'could have the day or the month first';
    return refuse(date, problem, 'Say which with --date-order dmy or --date-order mdy.');
  }
}
