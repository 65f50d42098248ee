import type { Queryable, Store } from 'vitrine';
import SegmentTable from '../../Segment/SegmentTable';

/** A listed product's lowest final price as the store shows it, and then each coming one with its start. */
export type PriceEntry = readonly [productId: number, price: number, ...changes: [from: number, price: number][]];

declare module 'vitrine' {
  interface Tables {
    catalog_price_index_state: { store_code: string; customer_group_id: number; fingerprint: string; valid_to: number };
  }
}

export const FOREVER = Number.MAX_SAFE_INTEGER;

export const priceTable = (db: Queryable, store: Store, groupId: number): SegmentTable<PriceEntry, PriceEntry[]> =>
  new SegmentTable(db, store, `price_${groupId}`, { pack: (entries) => entries, unpack: (entries) => entries });
