import { Cache, Context, Database, inject, type Queryable, type Store } from 'vitrine';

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
}
