import { GUEST_GROUP_ID } from 'Magento_Customer/Model/GroupRepository';
import {
  Cache,
  EventManager,
  inBatches,
  inject,
  insertRows,
  type Queryable,
  type Store,
  StoreManager,
  sql,
} from 'vitrine';
import { TransactionContext } from '../../CatalogReader';
import { PRODUCTS_TAG } from '../../cache-tags';
import type Product from '../../Product';
import ProductRepository from '../../ProductRepository';
import { ALL_PRODUCTS } from '../../tables';
import type PriceBook from '../PriceBook';
import Pricing from '../Pricing';
import { timeline } from '../timeline';
import Fingerprint from './Fingerprint';
import { FOREVER, type PriceIndexRow } from './tables';

/** The data of `catalog_product_price_index_after`: listed products whose guest prices may have changed. */
export interface PriceIndexAfter {
  readonly products: readonly Product[];
  readonly prices: PriceBook;
  readonly transaction: Queryable;
}

const BATCH_SIZE = 500;

/**
 * Keeps the present and all coming prices of listed products, so that no boundary needs a job. Guests are always
 * indexed, and another group from its first use.
 */
export default class PriceIndexer {
  private readonly stores = inject(StoreManager);
  private readonly cache = inject(Cache);
  private readonly events = inject(EventManager);
  private readonly products = inject(ProductRepository);
  private readonly pricing = inject(Pricing);
  private readonly fingerprint = inject(Fingerprint);

  /** The observer of changes to products, and of changes to rules, which name no products. */
  async execute({
    transaction,
    productIds = [],
  }: {
    transaction: Queryable;
    productIds?: readonly number[];
  }): Promise<void> {
    const states = await transaction.selectFrom('catalog_price_index_state').selectAll().execute();
    for (const store of this.stores.all) {
      const used = states.filter((state) => state.store_code === store.code).map((state) => state.customer_group_id);
      for (const groupId of new Set([GUEST_GROUP_ID, ...used]))
        await this.update(transaction, store, groupId, productIds);
    }
  }

  /** Indexes these products, and all others too if the index was made under other terms. */
  async update(transaction: Queryable, store: Store, groupId: number, productIds: readonly number[]): Promise<void> {
    const prices = await this.pricing.prepare(new TransactionContext(store, transaction), groupId);
    if (prices.group.id !== groupId) return;
    const known = await this.validTo(transaction, prices);
    let validTo = known ?? FOREVER;
    const ids = known ? productIds : new Set([...(await this.listedIds(transaction, store)), ...productIds]);
    if (!known) {
      await this.rowsOf(transaction, prices).where('store_code', '=', store.code).execute();
      await this.cache.invalidate([PRODUCTS_TAG], transaction);
    }
    for (const batch of inBatches([...ids], BATCH_SIZE))
      validTo = Math.min(validTo, await this.write(transaction, prices, batch));
    if (validTo === known) return;

    const state = { fingerprint: this.fingerprint.of(prices), valid_to: validTo };
    await transaction
      .insertInto('catalog_price_index_state')
      .values({ store_code: store.code, customer_group_id: groupId, ...state })
      .onConflict((conflict) => conflict.columns(['store_code', 'customer_group_id']).doUpdateSet(state))
      .execute();
  }

  /** Until when the index holds these prices; `undefined` if it does not. */
  async validTo(db: Queryable, prices: PriceBook): Promise<number | undefined> {
    const state = await db
      .selectFrom('catalog_price_index_state')
      .select('valid_to')
      .where('store_code', '=', prices.context.store.code)
      .where('customer_group_id', '=', prices.group.id)
      .where('fingerprint', '=', this.fingerprint.of(prices))
      .where('valid_to', '>', Number(prices.context.now))
      .executeTakeFirst();
    return state && Number(state.valid_to);
  }

  private async listedIds(db: Queryable, store: Store): Promise<number[]> {
    const rows = await db
      .selectFrom('catalog_listing_index')
      .select('product_id')
      .where('store_code', '=', store.code)
      .where('category_id', '=', ALL_PRODUCTS)
      .execute();
    return rows.map((row) => row.product_id);
  }

  private rowsOf(transaction: Queryable, { group }: PriceBook) {
    return transaction.deleteFrom('catalog_price_index').where('customer_group_id', '=', group.id);
  }

  /** Gives the moment up to which all these products' prices are known. */
  private async write(transaction: Queryable, prices: PriceBook, ids: readonly number[]): Promise<number> {
    const { store } = prices.context;
    // Wrapped in a function, the store code cannot lure the planner into scanning all of a store's rows.
    const isOfStore = sql<boolean>`lower(store_code) = ${store.code.toLowerCase()}`;
    await this.rowsOf(transaction, prices).where('product_id', 'in', ids).where(isOfStore).execute();
    const listed = await transaction
      .selectFrom('catalog_listing_index')
      .select(['product_id', 'category_id'])
      .where('product_id', 'in', ids)
      .where(isOfStore)
      .execute();

    // A context for each batch, since a context keeps every product that it has read.
    const listedIds = [...new Set(listed.map((row) => row.product_id))];
    const products = await this.products.getByIds(new TransactionContext(store, transaction), listedIds);
    const timelines = new Map(
      products.map((product) => [product.id, timeline(prices, (at) => at.range(product).min.final.value)]),
    );
    const rows = listed.flatMap((listing) =>
      (timelines.get(listing.product_id) ?? []).map(
        ({ from, to, value }, index): PriceIndexRow => ({
          ...listing,
          store_code: store.code,
          customer_group_id: prices.group.id,
          valid_from: index ? from : 0,
          valid_to: Math.min(to, FOREVER),
          min_price: value.toFixed(),
        }),
      ),
    );
    await insertRows(transaction, 'catalog_price_index', rows);
    if (prices.group.id === GUEST_GROUP_ID && products.length)
      await this.events.dispatch('catalog_product_price_index_after', {
        products,
        prices,
        transaction,
      } satisfies PriceIndexAfter);
    return Math.min(FOREVER, ...[...timelines.values()].map((periods) => periods.at(-1)?.to ?? FOREVER));
  }
}
