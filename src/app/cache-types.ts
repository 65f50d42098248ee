import type { ScopeConfig } from '../project/scope-config';

/** Each type with the tag that all its entries carry. */
export const CACHE_TYPES = {
  full_page: { tag: 'FPC', description: 'whole pages' },
  block_html: { tag: 'BLOCK_HTML', description: 'the markup of blocks that state a cache key' },
  collections: { tag: 'COLLECTION_DATA', description: 'products, listings and other data read from the database' },
} as const;

export type CacheType = keyof typeof CACHE_TYPES;

/** Every entry of every type carries this tag, since nearly everything depends on some setting. */
export const CONFIG_TAG = 'config';

export const cacheSwitchPath = (type: CacheType): string => `system/cache/${type}`;

export const isCacheEnabled = (config: ScopeConfig, type: CacheType): boolean =>
  config.values().get(cacheSwitchPath(type)) !== '0';
