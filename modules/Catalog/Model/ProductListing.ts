import { argument, type Context, inject } from 'vitrine';
import { listingTag, PRODUCTS_TAG } from './cache-tags';
import { IN_CATALOG, IN_SEARCH, SALABLE } from './Listing/entry';
import { type Ids, keep, marksOf } from './Listing/ids';
import type ListingIndex from './Listing/ListingIndex';
import ListingIndexReader from './Listing/ListingIndexReader';
import { pageOf } from './Listing/page-of';
import type { Comparison, ListingModifier, ListingQuery, ListingScope, Narrowing } from './Listing/query';
import Selection from './Listing/Selection';
import type Product from './Product';
import ProductRepository from './ProductRepository';
import { ALL_PRODUCTS } from './tables';

export interface Listing {
  readonly products: readonly Product[];
  /** On all pages together. */
  readonly total: number;
}

const DEFAULT_PAGE_SIZE = 12;

function inOrderOf(order: Ids, { ids, index }: Selection): Ids {
  const marks = marksOf(ids, index.idLimit);
  return keep(order, (id) => marks[id] === 1);
}

/** Finds the products that a store lists: enabled, visible, on its website, and in stock unless it shows the rest. */
export default class ProductListing {
  private readonly products = inject(ProductRepository);
  private readonly indexes = inject(ListingIndexReader);
  private readonly modifiers = Object.entries(argument<Record<string, ListingModifier>>('modifiers', {}));

  /** @example const { products, total } = await listing.find(request, { categoryId: 7, sort: 'name', page: 2 }); */
  async find(context: Context, query: ListingQuery): Promise<Listing> {
    const selection = await this.select(context, query);
    const ids = await this.pageIds(context, query, selection);
    return { products: await this.products.getByIds(context, ids), total: selection.ids.length };
  }

  async count(context: Context, scope: ListingScope): Promise<number> {
    return (await this.select(context, scope)).ids.length;
  }

  /** Every matching id, for those who count or group them. It is worked out once for a context. */
  select(context: Context, { categoryId = ALL_PRODUCTS, isSearch, text, filters }: ListingScope): Promise<Selection> {
    const scope = { categoryId, isSearch, text, filters };
    return context.once(`catalog_selection_${JSON.stringify(scope)}`, async () => {
      context.dependencies.tag(PRODUCTS_TAG, listingTag(categoryId));
      const index = await this.indexes.get(context);
      const narrowings = new Map<string, Narrowing>();
      for (const [name, modifier] of this.modifiers) {
        const narrowing = await modifier.filter?.(scope, context, index);
        if (narrowing) narrowings.set(name, narrowing);
      }
      const showsSoldOut = context.store.isSetFlag('cataloginventory/options/show_out_of_stock');
      const flags = (isSearch ? IN_SEARCH : IN_CATALOG) | (showsSoldOut ? 0 : SALABLE);
      return new Selection(index, index.members(categoryId, flags), narrowings);
    });
  }

  private async pageIds(context: Context, query: ListingQuery, selection: Selection): Promise<number[]> {
    const { index } = selection;
    const { categoryId, sort, page = 1, pageSize = DEFAULT_PAGE_SIZE } = query;
    const start = Math.max(0, page - 1) * pageSize;
    const sign = query.direction === 'desc' ? -1 : 1;
    const compare = await this.comparison(context, query, index);
    if (compare) return pageOf(selection.ids, start, start + pageSize, (a, b) => sign * (compare(a, b) || a - b));
    const ids = sort === 'name' && categoryId ? inOrderOf(index.membersByName(categoryId), selection) : selection.ids;
    return [...(sign < 0 ? ids.toReversed() : ids).subarray(start, start + pageSize)];
  }

  private async comparison(
    context: Context,
    query: ListingQuery,
    index: ListingIndex,
  ): Promise<Comparison | undefined> {
    for (const [, modifier] of this.modifiers) {
      const compare = await modifier.sort?.(query, context, index);
      if (compare) return compare;
    }
    // A category's order by name is kept. That of the whole catalog would take too long to make after each change.
    return query.sort === 'name' && !query.categoryId ? (a, b) => index.compareNames(a, b) : undefined;
  }
}
