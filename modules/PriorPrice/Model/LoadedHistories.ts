import CurrentPriceIndex from 'Magento_Catalog/Model/Pricing/Index/CurrentPriceIndex';
import type { Offer } from 'Magento_Catalog/Model/Pricing/types';
import type Product from 'Magento_Catalog/Model/Product';
import { GUEST_GROUP_ID } from 'Magento_Customer/Model/GroupRepository';
import DataLoader from 'dataloader';
import { type Context, Database, inject } from 'vitrine';
import { type HistoryRow, IMPORTED, readHistory } from './history';

/** Keeps each loaded product's history beside it, as prices render without waiting. Both are dropped together. */
export default class LoadedHistories {
  private readonly db = inject(Database);
  private readonly index = inject(CurrentPriceIndex);
  private readonly histories = new WeakMap<Product, readonly HistoryRow[]>();

  async load(context: Context, product: Product): Promise<void> {
    if (this.histories.has(product)) return;
    const loader = context.once(this, () => this.newLoader(context));
    const family = [product, ...product.children];
    const loaded = await Promise.all(family.map(({ id }) => loader.load(id)));
    for (const [index, member] of family.entries()) this.histories.set(member, loaded[index] ?? []);
  }

  of({ product, parent = product }: Offer): HistoryRow[] {
    return (this.histories.get(product) ?? []).filter((row) => row.owner_id === parent.id || row.owner_id === IMPORTED);
  }

  private newLoader(context: Context): DataLoader<number, HistoryRow[]> {
    const load = async (ids: readonly number[]): Promise<HistoryRow[][]> => {
      // A new plugin or setting changes prices without any write; indexing records that.
      await this.index.ensure(context, GUEST_GROUP_ID);
      const byProduct = new Map(ids.map((id): [number, HistoryRow[]] => [id, []]));
      for (const row of await readHistory(this.db, context.store, ids)) byProduct.get(row.product_id)?.push(row);
      return ids.map((id) => byProduct.get(id) ?? []);
    };
    return new DataLoader(load, { cache: false, maxBatchSize: 5000 });
  }
}
