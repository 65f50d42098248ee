import { LRUCache } from 'lru-cache';
import { CACHE_TYPES, CONFIG_TAG } from '../app/cache-types';
import { inject } from '../app/di/inject';
import type { Request } from '../app/request';
import { TagLog } from '../app/tag-log';
import { Html } from './html';

const MAX_CHARACTERS = 8_000_000;
const OWN_TAGS = [CONFIG_TAG, CACHE_TYPES.block_html.tag];

interface Entry {
  readonly html: Html;
  readonly renderedFor: Date;
  readonly expiresAt: number;
  version: number;
}

/**
 * The `block_html` cache. It saves rendering only: blocks still load, so a request always holds the tags of all that
 * its blocks read. An entry is therefore good if none of the request's tags was invalidated since it was rendered,
 * and no block has to list its own.
 */
export class BlockCache {
  private readonly entries = new LRUCache<string, Entry>({
    maxSize: MAX_CHARACTERS,
    sizeCalculation: ({ html }, key) => html.length + key.length + 100,
  });
  private readonly log = inject(TagLog);

  get(key: string, { now, dependencies }: Request): Html | undefined {
    const entry = this.entries.get(key);
    if (!entry || now < entry.renderedFor || Number(now) >= entry.expiresAt) return undefined;
    if (entry.version !== this.log.version) {
      if (this.log.changedSince(entry.version, [...OWN_TAGS, ...dependencies.tags])) return undefined;
      entry.version = this.log.version;
    }
    dependencies.expireAt(entry.expiresAt);
    return entry.html;
  }

  /** `version` is the tag log's from before the request read anything. */
  set(key: string, html: Html, { now, dependencies }: Request, version: number): void {
    // Through a buffer, so that the entry is one flat string and not the tree of pieces that rendering made.
    const flat = new Html(Buffer.from(html.markup).toString());
    this.entries.set(key, { html: flat, renderedFor: now, expiresAt: dependencies.expiresAt, version });
  }
}
