import { parseDecimal } from 'Magento_Directory/Model/decimal';
import { type Context, inject, sql } from 'vitrine';
import CatalogReader from '../../CatalogReader';
import type { ListingModifier, ListingQuery, ListingSelect } from '../../Listing/query';
import CurrentPriceIndex from './CurrentPriceIndex';
import { FOREVER } from './tables';

/** The price that a card shows, in a query that `PriceListing.join` has joined. */
export const LISTED_PRICE = sql.ref<number>('price.min_price');

const MAX_RANGES = 20;

/** As Magento writes them: `10-20` is from 10 to below 20, and either end may be left out. */
function rangesOf({ filters }: ListingQuery): { from?: number; to?: number }[] {
  return (filters?.price ?? []).slice(0, MAX_RANGES).flatMap((text) => {
    const ends = text.split('-');
    const [from, to] = ends.map((end) => parseDecimal(end)?.toNumber());
    const isValid = ends.length === 2 && ends.some(Boolean) && ends.every((end) => !end || parseDecimal(end));
    return isValid ? { from, to } : [];
  });
}

/** The sort `price` and the filter `price`, by the lowest final price. */
export default class PriceListing implements ListingModifier {
  private readonly reader = inject(CatalogReader);
  private readonly index = inject(CurrentPriceIndex);

  async filter(select: ListingSelect, query: ListingQuery, context: Context): Promise<ListingSelect> {
    const ranges = rangesOf(query);
    if (!ranges.length) return select;
    return (await this.join(select, context)).where(({ eb, and, or }) =>
      or(
        ranges.map(({ from = 0, to }) =>
          and([eb(LISTED_PRICE, '>=', from), ...(to === undefined ? [] : [eb(LISTED_PRICE, '<', to)])]),
        ),
      ),
    );
  }

  async sort(select: ListingSelect, query: ListingQuery, context: Context): Promise<ListingSelect | undefined> {
    if (query.sort !== 'price') return undefined;
    const { direction = 'asc' } = query;
    const joined = rangesOf(query).length ? select : await this.join(select, context);
    return joined.orderBy(LISTED_PRICE, direction).orderBy(sql.ref('price.product_id'), direction);
  }

  /** Joins each product's present price as `price`, and makes the context expire at the store's next price boundary. */
  async join(select: ListingSelect, context: Context): Promise<ListingSelect> {
    const groupId = await this.index.ensure(context);
    const now = Number(context.now);
    const next = await this.reader
      .db(context)
      .selectFrom('catalog_price_index')
      .select(({ fn }) => fn.min('valid_to').as('boundary'))
      .where('store_code', '=', context.store.code)
      .where('valid_to', '>', now)
      .executeTakeFirst();
    if (next?.boundary && next.boundary < FOREVER) context.dependencies.expireAt(Number(next.boundary));

    return select.innerJoin('catalog_price_index as price', (join) =>
      join
        .onRef('price.product_id', '=', 'listing.product_id')
        .onRef('price.store_code', '=', 'listing.store_code')
        .onRef('price.category_id', '=', 'listing.category_id')
        .on('price.customer_group_id', '=', groupId)
        .on('price.valid_from', '<=', now)
        // As a sum, it cannot lure the planner from the index by price to the index by end.
        .on(sql`price.valid_to + 0`, '>', now),
    ) as ListingSelect;
  }
}
