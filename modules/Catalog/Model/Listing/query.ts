import type { SelectQueryBuilder } from 'kysely';
import type { Context, Tables } from 'vitrine';
import type { ListingRow } from '../tables';

export interface ListingQuery {
  /** With its descendants, if it is an anchor. Without one, the whole catalog. */
  readonly categoryId?: number;
  /** Lists what is visible in search, in place of what is visible in the catalog. */
  readonly isSearch?: boolean;
  /** By attribute code, or by a name that a modifier knows. One of the values of each filter must match. */
  readonly filters?: Readonly<Record<string, readonly string[]>>;
  /** `position` (the default), `name`, or one that a modifier knows. */
  readonly sort?: string;
  readonly direction?: 'asc' | 'desc';
  /** From 1. */
  readonly page?: number;
  readonly pageSize?: number;
}

/** A query on `catalog_listing_index as listing`, with nothing selected yet. */
export type ListingSelect = SelectQueryBuilder<Tables & { listing: ListingRow }, 'listing', object>;

/**
 * Adds a filter or an order to listings. List it in di.xml under `modifiers` of `Magento\Catalog\Model\ProductListing`.
 * Results are cached, so note on the context whatever else they depend on.
 */
export interface ListingModifier {
  filter?(select: ListingSelect, query: ListingQuery, context: Context): ListingSelect | Promise<ListingSelect>;
  /** The ordered query, or `undefined` if `query.sort` is not this modifier's. */
  sort?(
    select: ListingSelect,
    query: ListingQuery,
    context: Context,
  ): ListingSelect | undefined | Promise<ListingSelect | undefined>;
}
