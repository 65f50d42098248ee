import type { Context } from 'vitrine';
import type { Ids } from './ids';
import type ListingIndex from './ListingIndex';

/** By attribute code, or `price` or `cat`. One value of each filter must match, all of them in the same variant. */
export type Filters = Readonly<Record<string, readonly string[]>>;

/** Which products. */
export interface ListingScope {
  /** With its descendants, if it is an anchor. Without one, the whole catalog. */
  readonly categoryId?: number;
  /** Lists what is visible in search, in place of what is visible in the catalog. */
  readonly isSearch?: boolean;
  /** Words that every product must match, if Magento_CatalogSearch is enabled. */
  readonly text?: string;
  readonly filters?: Filters;
}

export interface ListingQuery extends ListingScope {
  /** `position` (the default), `name`, `price`, `relevance`, or one that a modifier knows. */
  readonly sort?: string;
  readonly direction?: 'asc' | 'desc';
  /** From 1. */
  readonly page?: number;
  readonly pageSize?: number;
}

/** Gives those of the ids that pass, in the same order. */
export type Narrowing = (ids: Ids) => Ids;

/** Compares two products by their ids, for ascending order. */
export type Comparison = (a: number, b: number) => number;

type Answer<T> = T | undefined | Promise<T | undefined>;

/**
 * Adds a filter or an order to listings, and answers `undefined` to a query that does not ask for it. List it in di.xml
 * under `modifiers` of `Magento\Catalog\Model\ProductListing`. Note on the context whatever else it depends on.
 */
export interface ListingModifier {
  filter?(scope: ListingScope, context: Context, index: ListingIndex): Answer<Narrowing>;
  sort?(query: ListingQuery, context: Context, index: ListingIndex): Answer<Comparison>;
}
