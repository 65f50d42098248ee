import { argument, type Context, inject } from 'vitrine';
import CatalogReader from './CatalogReader';
import { listingTag, PRODUCTS_TAG } from './cache-tags';
import CurrentIndex from './Indexer/CurrentIndex';
import type { ListingModifier, ListingQuery, ListingSelect } from './Listing/query';
import type Product from './Product';
import ProductRepository from './ProductRepository';
import { ALL_PRODUCTS } from './tables';

export interface Listing {
  readonly products: readonly Product[];
  /** On all pages together. */
  readonly total: number;
}

const DEFAULT_PAGE_SIZE = 12;

/** Finds the products that a store lists: enabled, visible, on its website, and in stock unless it shows the rest. */
export default class ProductListing {
  private readonly reader = inject(CatalogReader);
  private readonly products = inject(ProductRepository);
  private readonly index = inject(CurrentIndex);
  private readonly modifiers = Object.values(argument<Record<string, ListingModifier>>('modifiers', {}));

  /** @example const { products, total } = await listing.find(request, { categoryId: 7, sort: 'name', page: 2 }); */
  async find(context: Context, query: ListingQuery): Promise<Listing> {
    const [ids, total] = await Promise.all([this.findIds(context, query), this.count(context, query)]);
    return { products: await this.products.getByIds(context, ids), total };
  }

  count(context: Context, { categoryId, isSearch, filters }: ListingQuery): Promise<number> {
    const query = { categoryId, isSearch, filters };
    return this.reader.remember(context, `catalog_count_${JSON.stringify(query)}`, async (own) => {
      const select = (await this.select(own, query)).select(({ fn }) => fn.countAll().as('total'));
      return Number((await select.executeTakeFirstOrThrow()).total);
    });
  }

  /** The filtered rows, in no order, for those who count or group them. */
  async select(context: Context, query: ListingQuery): Promise<ListingSelect> {
    const { store } = context;
    const { categoryId = ALL_PRODUCTS } = query;
    await this.index.ensure(context);
    context.dependencies.tag(PRODUCTS_TAG, listingTag(categoryId));
    let select: ListingSelect = this.reader
      .db(context)
      .selectFrom('catalog_listing_index as listing')
      .where('listing.store_code', '=', store.code)
      .where('listing.category_id', '=', categoryId)
      .where('listing.visibility', '!=', query.isSearch ? 'catalog' : 'search');
    if (!store.isSetFlag('cataloginventory/options/show_out_of_stock'))
      select = select.where('listing.is_salable', '=', 1);
    for (const modifier of this.modifiers) select = (await modifier.filter?.(select, query, context)) ?? select;
    return select;
  }

  private findIds(context: Context, query: ListingQuery): Promise<number[]> {
    const { page = 1, pageSize = DEFAULT_PAGE_SIZE, direction = 'asc' } = query;
    return this.reader.remember(context, `catalog_listing_${JSON.stringify(query)}`, async (own) => {
      const sorted = await this.sort(await this.select(own, query), query, own);
      const rows = await sorted
        .select('listing.product_id')
        .orderBy('listing.product_id', direction)
        .limit(pageSize)
        .offset(Math.max(0, page - 1) * pageSize)
        .execute();
      return rows.map((row) => row.product_id);
    });
  }

  private async sort(select: ListingSelect, query: ListingQuery, context: Context): Promise<ListingSelect> {
    for (const modifier of this.modifiers) {
      const sorted = await modifier.sort?.(select, query, context);
      if (sorted) return sorted;
    }
    return select.orderBy(query.sort === 'name' ? 'listing.name_key' : 'listing.position', query.direction ?? 'asc');
  }
}
