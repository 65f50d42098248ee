import { Context } from 'vitrine';
import PriceBook from './PriceBook';

/** In milliseconds since 1970; `to` is the first moment after it, and may be infinite. */
export interface Period<T> {
  readonly from: number;
  readonly to: number;
  readonly value: T;
}

/** A plugin may announce a change for every hour to come. */
const MAX_PERIODS = 32;

/** What `read` gives from the book's moment on, found by running it again at each boundary that it notes. */
export function timeline<T>({ context, terms }: PriceBook, read: (prices: PriceBook) => T): Period<T>[] {
  const periods: Period<T>[] = [];
  for (let from = Number(context.now); Number.isFinite(from) && periods.length < MAX_PERIODS; ) {
    const own = new Context(context.store, new Date(from), context.vary);
    const value = read(new PriceBook(own, terms));
    const to = Math.max(own.dependencies.expiresAt, from + 1);
    periods.push({ from, to, value });
    from = to;
  }
  return periods;
}
