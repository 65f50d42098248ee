import { LRUCache } from 'lru-cache';
import type { Queryable } from '../db/database';
import { CACHE_TYPES, CONFIG_TAG } from './cache-types';
import { Context, type Dependencies } from './context';
import type { TagLog } from './tag-log';

const MAX_ENTRIES = 2000;

interface Entry {
  readonly value: Promise<unknown>;
  readonly dependencies: Dependencies;
  readonly computedFor: Date;
  /** The tag log's version when the entry was last known to be fresh. */
  version: number;
  isSettled: boolean;
}

/** Shares computed values between requests, and drops them when any process changes what they were made from. */
export class Cache {
  private readonly entries = new LRUCache<string, Entry>({ max: MAX_ENTRIES });

  constructor(
    private readonly log: TagLog,
    private readonly isEnabled: () => boolean,
  ) {}

  /** Rises with every invalidation, whatever its tags. */
  get version(): number {
    return this.log.version;
  }

  /**
   * The value for `key` in this store. `compute` gets a context of its own, on which it notes its tags and expiry;
   * they pass on to the caller's. Values are shared, so nobody may change them.
   *
   * @example cache.remember(context, 'menu', (own) => { own.dependencies.tag('cat_c'); return loadMenu(own); })
   */
  async remember<T>(context: Context, key: string, compute: (context: Context) => Promise<T>): Promise<T> {
    const fullKey = `${context.store.code} ${context.vary.size ? JSON.stringify([...context.vary]) : '[]'}${key}`;
    const known = this.entries.get(fullKey);
    const entry = known && this.isFresh(known, context.now) ? known : this.start(fullKey, context, compute);
    const value = await entry.value;
    // An entry that was still being computed may turn out to end before this context's moment.
    if (entry === known && entry.dependencies.expiresAt <= context.now.getTime())
      return this.remember(context, key, compute);
    context.dependencies.include(entry.dependencies);
    return value as T;
  }

  /** Makes everything with one of these tags stale in every process. Pass the transaction that makes the change. */
  invalidate(tags: Iterable<string>, transaction?: Queryable): Promise<void> {
    return this.log.record(tags, transaction);
  }

  private isFresh(entry: Entry, now: Date): boolean {
    if (now.getTime() < entry.computedFor.getTime() || now.getTime() >= entry.dependencies.expiresAt) return false;
    if (entry.version === this.log.version) return true;
    if (!entry.isSettled || this.log.changedSince(entry.version, entry.dependencies.tags)) return false;
    entry.version = this.log.version;
    return true;
  }

  private start(key: string, { store, now, vary }: Context, compute: (context: Context) => Promise<unknown>): Entry {
    const own = new Context(store, now, new Map(vary));
    own.dependencies.tag(CONFIG_TAG, CACHE_TYPES.collections.tag);
    const { version } = this.log;
    const entry: Entry = {
      value: compute(own),
      dependencies: own.dependencies,
      computedFor: now,
      version,
      isSettled: false,
    };
    if (this.isEnabled()) this.entries.set(key, entry);
    entry.value.then(
      () => {
        entry.isSettled = true;
      },
      () => this.entries.peek(key) === entry && this.entries.delete(key),
    );
    return entry;
  }
}
