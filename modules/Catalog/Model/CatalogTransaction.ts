import { Cache, Database, inject, type Queryable } from 'vitrine';
import CatalogChange from './CatalogChange';
import { CATEGORIES_TAG } from './cache-tags';
import CatalogIndexer from './Indexer/CatalogIndexer';

/** Every write to the catalog runs here, so that indexes, addresses and cache tags commit with it. */
export default class CatalogTransaction {
  private readonly db = inject(Database);
  private readonly cache = inject(Cache);
  private readonly indexer = inject(CatalogIndexer);

  /**
   * Pass `transaction` to join one that is already open.
   *
   * @example await catalog.run(async (change) => writer.save(change, [{ sku: 'MUG', type: 'simple', name: 'Mug', price: '9' }]))
   */
  async run<T>(work: (change: CatalogChange) => Promise<T>, transaction?: Queryable): Promise<T> {
    if (!transaction) return this.db.transaction().execute((own) => this.run(work, own));
    const change = new CatalogChange(transaction);
    const result = await work(change);
    await this.indexer.update(change);
    if (change.hasChangedCategories) change.tags.add(CATEGORIES_TAG);
    if (change.tags.size) await this.cache.invalidate(change.tags, transaction);
    return result;
  }
}
