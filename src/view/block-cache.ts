import { LRUCache } from 'lru-cache';
import { CACHE_TYPES, CONFIG_TAG } from '../app/cache-types';
import { inject } from '../app/di/inject';
import type { Request } from '../app/request';
import { TagLog } from '../app/tag-log';
import { Html } from './html';

const MAX_CHARACTERS = 8_000_000;
const MAX_SCOPES = 1000;
const OWN_TAGS = [CONFIG_TAG, CACHE_TYPES.block_html.tag];

interface Entry {
  readonly html: Html;
  /** Those that were noted while rendering, which a request that skips it would lack. */
  readonly tags: readonly string[];
  readonly renderedFor: Date;
  readonly expiresAt: number;
  version: number;
}

/** Stands under a key whose markup turned out to depend on the URL, and is therefore kept for each URL. */
const BY_URL = Symbol('by URL');

/** What the cache needs of the page that is being rendered. */
export interface CacheScope {
  /** All that the page's blocks have in common: theme, plan, store, release and customer group. */
  readonly name: string;
  /** The tag log's version from before the request read anything. */
  readonly version: number;
  readonly request: Request;
  /** Whether the whole page could be shared so far. If not, what its blocks loaded may be the visitor's own. */
  isShared(): boolean;
  /** Rises with everything that must not be skipped on another page, such as a failure or the reading of a cookie. */
  countSideEffects(): number;
}

const urlOf = (request: Request): string => request.once(urlOf, () => `\n${request.path}?${request.query}`);

/**
 * The `block_html` cache. It saves rendering only: blocks still load, so a request always holds the tags of all that
 * its blocks read. An entry is therefore good if none of the request's tags was invalidated since it was rendered,
 * and no block has to list its own.
 */
export class BlockCache {
  private readonly entries = new LRUCache<string, Entry | typeof BY_URL>({
    maxSize: MAX_CHARACTERS,
    sizeCalculation: (entry, key) => (entry === BY_URL ? 0 : entry.html.length) + key.length + 100,
  });
  private readonly prefixes = new LRUCache<string, string>({ max: MAX_SCOPES });
  private lastPrefix = 0;
  private readonly log = inject(TagLog);

  /** The kept markup, or else that of `render`. */
  through(scope: CacheScope, ownKey: string, render: () => Html): Html {
    const { request } = scope;
    const key = this.prefixOf(scope) + ownKey;
    let entry = this.entries.get(key);
    const isByUrl = entry === BY_URL;
    if (isByUrl) {
      if (!scope.isShared()) return render();
      request.urlReads++;
      entry = this.entries.get(key + urlOf(request));
    }
    if (!entry || entry === BY_URL || !this.isFresh(entry, request)) return this.fill(scope, key, isByUrl, render);
    request.dependencies.expireAt(entry.expiresAt);
    request.dependencies.tag(...entry.tags);
    return entry.html;
  }

  /** Short, since every lookup hashes it. */
  private prefixOf({ name }: CacheScope): string {
    let prefix = this.prefixes.get(name);
    if (!prefix) {
      prefix = `${++this.lastPrefix} `;
      this.prefixes.set(name, prefix);
    }
    return prefix;
  }

  private isFresh(entry: Entry, { now, dependencies }: Request): boolean {
    if (now.getTime() < entry.renderedFor.getTime() || now.getTime() >= entry.expiresAt) return false;
    if (entry.version === this.log.version) return true;
    if (this.log.changedSince(entry.version, [...OWN_TAGS, ...entry.tags, ...dependencies.tags])) return false;
    entry.version = this.log.version;
    return true;
  }

  private fill(scope: CacheScope, key: string, wasByUrl: boolean, render: () => Html): Html {
    const { request, version } = scope;
    const { urlReads, dependencies } = request;
    const sideEffects = scope.countSideEffects();
    const { result, tags } = dependencies.watchTags(render);
    const isByUrl = wasByUrl || request.urlReads !== urlReads;
    if (scope.countSideEffects() !== sideEffects || (isByUrl && !scope.isShared())) return result;
    if (isByUrl) this.entries.set(key, BY_URL);
    // Through a buffer, so that the entry is one flat string and not the tree of pieces that rendering made.
    const html = new Html(Buffer.from(result.markup).toString());
    const entry = { html, tags, renderedFor: request.now, expiresAt: dependencies.expiresAt, version };
    this.entries.set(isByUrl ? key + urlOf(request) : key, entry);
    return html;
  }
}
