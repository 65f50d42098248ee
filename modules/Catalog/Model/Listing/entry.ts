import type { Queryable, Store } from 'vitrine';
import SegmentTable from '../Segment/SegmentTable';

export const IN_CATALOG = 1;
export const IN_SEARCH = 2;
export const SALABLE = 4;

/** Longer values are prose, and no use as a filter. */
export const MAX_FILTER_VALUE_LENGTH = 100;

/** What the listing index stores about a visible product. */
export type ListingEntry = readonly [
  productId: number,
  flags: number,
  nameKey: string,
  places: readonly (readonly [categoryId: number, position: number])[],
  /** JSON: a list of the product's own values as `code=value`, and then one for each variant. Products share these. */
  profile: string,
];

export const listingTable = (db: Queryable, store: Store): SegmentTable<ListingEntry> =>
  new SegmentTable(db, store, 'listing');
