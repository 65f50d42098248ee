import { type Decimal, decimal, lowestBy } from 'Magento_Directory/Model/decimal';
import { DAY } from 'Magento_Directory/Model/store-time';
import type { Queryable, Store } from 'vitrine';

export interface HistoryRow {
  product_id: number;
  store_code: string;
  /** The configurable product of a variant, whose rules reach it; else the product itself, or `IMPORTED`. */
  owner_id: number;
  /** In milliseconds since 1970. It holds until the next row. */
  valid_from: number;
  price: string;
}

declare module 'vitrine' {
  interface Tables {
    price_history: HistoryRow;
  }
}

export const IMPORTED = 0;

/** An hour more, since 30 days on a store's clock may hold a change to winter time. */
const WINDOW = 30 * DAY + DAY / 24;

export const isShownIn = (store: Store): boolean => store.isSetFlag('catalog/prior_price/enabled');

/** Oldest first. */
export function readHistory(db: Queryable, store: Store, productIds: readonly number[]): Promise<HistoryRow[]> {
  return db
    .selectFrom('price_history')
    .selectAll()
    .where('product_id', 'in', productIds)
    .where('store_code', '=', store.code)
    .orderBy('valid_from')
    .execute();
}

/** The lowest price of the 30 days before `price` took effect; `undefined` if none is known. */
export function priorPrice(history: readonly HistoryRow[], price: Decimal, now: number): Decimal | undefined {
  const past = history.filter((row) => row.valid_from <= now);
  const before = past.slice(0, past.findLastIndex((row) => !price.eq(row.price)) + 1);
  // A price that guests never had, such as a group's, counts as beginning now.
  const began = past[before.length]?.valid_from ?? now;
  const inWindow = before.filter((_row, index) => (before[index + 1]?.valid_from ?? began) > began - WINDOW);
  const prices = inWindow.map((row) => decimal(row.price));
  return lowestBy(prices, (value) => value);
}
