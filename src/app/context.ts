import type { Store } from './store';

/** What a page or a cached value was made from, and so when it goes stale. */
export class Dependencies {
  readonly tags = new Set<string>();
  /** In milliseconds since 1970. */
  expiresAt = Number.POSITIVE_INFINITY;
  private watched?: Set<string>;

  /** It is stale once any of these tags is invalidated. */
  tag(...tags: string[]): void {
    this.add(tags);
  }

  /** It is stale from this moment, as when a price starts or ends. */
  expireAt(moment: Date | number): void {
    this.expiresAt = Math.min(this.expiresAt, Number(moment));
  }

  /** Runs synchronous work, and says which tags it noted. */
  watchTags<T>(work: () => T): { result: T; tags: string[] } {
    const outer = this.watched;
    const own = new Set<string>();
    this.watched = own;
    try {
      return { result: work(), tags: [...own] };
    } finally {
      this.watched = outer;
      this.add(own);
    }
  }

  include(other: Dependencies): void {
    this.add(other.tags);
    this.expireAt(other.expiresAt);
  }

  private add(tags: Iterable<string>): void {
    for (const tag of tags) {
      this.tags.add(tag);
      this.watched?.add(tag);
    }
  }
}

/** For which store and moment something is computed. Every request is one; a command makes its own. */
export class Context {
  readonly dependencies = new Dependencies();
  private readonly memos = new Map<unknown, unknown>();

  constructor(
    readonly store: Store,
    readonly now: Date = new Date(),
    /** What else shared results differ by, such as the customer group. Part of every cache key. */
    readonly vary: Map<string, string> = new Map(),
  ) {}

  /**
   * Computes a value once for this context, so that blocks can share a query or a batch loader.
   *
   * @example context.once(this, () => this.loadCart(context))
   */
  once<T>(key: unknown, compute: () => T): T {
    if (!this.memos.has(key)) this.memos.set(key, compute());
    return this.memos.get(key) as T;
  }
}
