import type { Queryable } from 'vitrine';

/** One transaction on the catalog, with what it has touched so far. `CatalogTransaction.run` makes it. */
export default class CatalogChange {
  /** The products to index before the commit. */
  readonly productIds = new Set<number>();
  /** The cache tags to invalidate with it. */
  readonly tags = new Set<string>();
  hasChangedCategories = false;
  needsFullIndex = false;
  onIndexProgress?: (fraction: number) => void;
  private readonly memos = new Map<unknown, unknown>();

  constructor(readonly transaction: Queryable) {}

  /** Computes a value once for this change. */
  once<T>(key: unknown, compute: () => T): T {
    if (!this.memos.has(key)) this.memos.set(key, compute());
    return this.memos.get(key) as T;
  }
}
