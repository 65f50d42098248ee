import { GUEST_GROUP_ID } from 'Magento_Customer/Model/GroupRepository';
import { Cache, EventManager, inBatches, inject, type Queryable, type Store, StoreManager } from 'vitrine';
import { TransactionContext } from '../../CatalogReader';
import { PRODUCTS_TAG } from '../../cache-tags';
import { listingTable } from '../../Listing/listing-format';
import type Product from '../../Product';
import ProductRepository from '../../ProductRepository';
import type PriceBook from '../PriceBook';
import Pricing from '../Pricing';
import { timeline } from '../timeline';
import Fingerprint from './Fingerprint';
import { FOREVER, type PriceEntry, priceTable } from './tables';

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
    const ids = known ? productIds : new Set([...(await listingTable(transaction, store).ids()), ...productIds]);
    if (!known) {
      await priceTable(transaction, store, groupId).clear();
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

  /** Gives the moment up to which all these products' prices are known. */
  private async write(transaction: Queryable, prices: PriceBook, ids: readonly number[]): Promise<number> {
    const { store } = prices.context;
    const listedIds = await listingTable(transaction, store).ids(ids);
    // A context for each batch, since a context keeps every product that it has read.
    const products = await this.products.getByIds(new TransactionContext(store, transaction), listedIds);
    const timelines = new Map(
      products.map((product) => [product.id, timeline(prices, (at) => at.range(product).min.final.value)]),
    );
    const entries = [...timelines].map(([id, [first, ...later]]): PriceEntry => {
      const changes = later.map(({ from, value }): [number, number] => [from, value.toNumber()]);
      return [id, first?.value.toNumber() ?? 0, ...changes];
    });
    await priceTable(transaction, store, prices.group.id).replace(ids, entries);
    if (prices.group.id === GUEST_GROUP_ID && products.length)
      await this.events.dispatch('catalog_product_price_index_after', {
        products,
        prices,
        transaction,
      } satisfies PriceIndexAfter);
    return Math.min(FOREVER, ...[...timelines.values()].map((periods) => periods.at(-1)?.to ?? FOREVER));
  }
}
