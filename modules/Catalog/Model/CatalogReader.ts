import { Cache, Context, Database, inject, type Queryable, type Store } from 'vitrine';
import { listingTag, PRODUCTS_TAG } from './cache-tags';
import { ALL_PRODUCTS } from './tables';

/** Given this context, the repositories read what a transaction has written so far, and share none of it. */
export class TransactionContext extends Context {
  constructor(
    store: Store,
    readonly transaction: Queryable,
  ) {
    super(store);
  }
}

/** Where a context's reads go: through the cache to the database, or straight into a transaction. */
export default class CatalogReader {
  private readonly database = inject(Database);
  private readonly cache = inject(Cache);

  db(context: Context): Queryable {
    return context instanceof TransactionContext ? context.transaction : this.database;
  }

  remember<T>(context: Context, key: string, compute: (context: Context) => Promise<T>): Promise<T> {
    return context instanceof TransactionContext
      ? context.once(key, () => compute(context))
      : this.cache.remember(context, key, compute);
  }

  /**
   * For an index of all listed products. It goes stale with any of them, but passes no tags on to the context: a page
   * that shows one category must outlive a change in another.
   */
  rememberIndex<T>(context: Context, key: string, compute: (context: Context) => Promise<T>): Promise<T> {
    if (context instanceof TransactionContext) return this.remember(context, key, compute);
    return this.cache.remember(new Context(context.store, context.now, context.vary), key, (own) => {
      own.dependencies.tag(PRODUCTS_TAG, listingTag(ALL_PRODUCTS));
      return compute(own);
    });
  }
}
