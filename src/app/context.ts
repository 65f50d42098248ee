import type { Store } from './store';

/** What a page or a cached value was made from, and so when it goes stale. */
export class Dependencies {
  readonly tags = new Set<string>();
  /** In milliseconds since 1970. */
  expiresAt = Number.POSITIVE_INFINITY;

  /** It is stale once any of these tags is invalidated. */
  tag(...tags: string[]): void {
    for (const tag of tags) this.tags.add(tag);
  }

  /** It is stale from this moment, as when a price starts or ends. */
  expireAt(moment: Date | number): void {
    this.expiresAt = Math.min(this.expiresAt, Number(moment));
  }

  include(other: Dependencies): void {
    for (const tag of other.tags) this.tags.add(tag);
    this.expireAt(other.expiresAt);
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
