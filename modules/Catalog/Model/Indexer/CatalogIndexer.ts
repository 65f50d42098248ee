import {
  argument,
  type Context,
  EventManager,
  inBatches,
  inject,
  type Queryable,
  type Store,
  StoreManager,
} from 'vitrine';
import AttributeWriter from '../AttributeWriter';
import type CatalogChange from '../CatalogChange';
import { TransactionContext } from '../CatalogReader';
import CategoryRepository from '../CategoryRepository';
import { PRODUCTS_TAG, productTag } from '../cache-tags';
import { type ProductNode, readNodes, variantsOf } from '../Product/graph';
import AddressIndexer from './AddressIndexer';
import IndexState from './IndexState';
import type { ProductIndexer } from './ProductIndexer';

/** The data of `catalog_product_save_after`, which comes in batches before the commit. */
export interface ProductSaveAfter {
  /** The products that changed, and their parents. */
  readonly productIds: readonly number[];
  readonly transaction: Queryable;
  /** One for each store, with which the repositories read inside the transaction. */
  readonly contexts: readonly Context[];
}

const BATCH_SIZE = 500;
const MAX_PRODUCT_TAGS = 1000;

export default class CatalogIndexer {
  private readonly stores = inject(StoreManager);
  private readonly events = inject(EventManager);
  private readonly state = inject(IndexState);
  private readonly categories = inject(CategoryRepository);
  private readonly attributes = inject(AttributeWriter);
  private readonly indexers = Object.values(argument<Record<string, ProductIndexer>>('indexers', {}));
  private readonly addresses = inject(AddressIndexer);

  async update(change: CatalogChange): Promise<void> {
    const { transaction } = change;
    const isFull = change.needsFullIndex || !(await this.state.isCurrent(transaction));
    const ids = isFull ? await this.allIds(transaction) : await this.withParents(transaction, [...change.productIds]);
    const views = [];
    for (const context of this.newContexts(transaction)) {
      const tree = await this.categories.getTree(context);
      if (isFull || change.hasChangedCategories) await this.addresses.updateCategories(change, context.store, tree);
      views.push({ context, tree });
    }

    if (isFull) for (const indexer of this.indexers) await indexer.clear?.(change);
    let done = 0;
    for (const productIds of inBatches(ids, BATCH_SIZE)) {
      for (const { context, tree } of views) {
        const nodes = await readNodes(transaction, context.store, productIds);
        await this.ensureAxisOptions(change, nodes);
        for (const indexer of this.indexers) await indexer.update(change, context, tree, nodes);
        await this.addresses.updateProducts(change, context.store, nodes);
      }
      const data = { productIds, transaction, contexts: this.newContexts(transaction) } satisfies ProductSaveAfter;
      await this.events.dispatch('catalog_product_save_after', data);
      done += productIds.length;
      change.onIndexProgress?.(done / ids.length);
    }
    for (const indexer of this.indexers) await indexer.finish?.(change);
    await this.addresses.settleConflicts(change);

    if (isFull) await this.state.record(transaction);
    const tags = isFull || ids.length > MAX_PRODUCT_TAGS ? [PRODUCTS_TAG] : ids.map(productTag);
    for (const tag of tags) change.tags.add(tag);
  }

  private newContexts(transaction: Queryable): Context[] {
    return this.stores.all.map((store: Store) => new TransactionContext(store, transaction));
  }

  private async allIds(db: Queryable): Promise<number[]> {
    const rows = await db.selectFrom('catalog_product').select('product_id').orderBy('product_id').execute();
    return rows.map((row) => row.product_id);
  }

  private async withParents(db: Queryable, ids: readonly number[]): Promise<number[]> {
    const all = new Set(ids);
    for (const batch of inBatches(ids)) {
      const parents = await db
        .selectFrom('catalog_product as child')
        .innerJoin('catalog_product_link as link', 'link.linked_sku_key', 'child.sku_key')
        .select('link.product_id')
        .where('child.product_id', 'in', batch)
        .where('link.is_child', '=', 1)
        .execute();
      for (const parent of parents) all.add(parent.product_id);
    }
    return [...all].sort((a, b) => a - b);
  }

  private async ensureAxisOptions(change: CatalogChange, nodes: readonly ProductNode[]): Promise<void> {
    const known = await this.attributes.load(change);
    for (const { values } of nodes.flatMap(variantsOf))
      for (const [code, value] of Object.entries(values))
        if (!known.get(code)?.options.has(value)) await this.attributes.ensureOption(change, code, value);
  }
}
