import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { LRUCache } from 'lru-cache';
import { BUNDLE_INDEX, type BundleIndex, LOADER, SHARED_BUNDLE } from '../project/script-bundles';
import type { Page } from './page';

type Attributes = Readonly<Record<string, string | undefined>>;

export interface PageScripts {
  /** To be deferred, in this order. */
  readonly scripts: readonly Attributes[];
  readonly preloads: readonly Attributes[];
  /** Static files that are small enough to come inside the page, as text by path. */
  readonly files: Readonly<Record<string, string>>;
}

const DICTIONARY = 'js-translation.json';
const LARGEST_INLINE_DICTIONARY = 4096;

/** By the hash of the file, so no release or project can get another's. */
const parsedFiles = new LRUCache<string, object>({ max: 256 });

function deployed<T extends object>(page: Page, id: string, parse: (text: string) => T): T | undefined {
  const hash = page.staticIntegrity(id);
  if (!hash) return undefined;
  const file = (): string => join(page.app.project.root, 'pub/static', page.releasePath(id));
  const parsed = (parsedFiles.get(hash) as T | undefined) ?? parse(readFileSync(file(), 'utf8'));
  parsedFiles.set(hash, parsed);
  return parsed;
}

/** The page's own bundle comes first: it only lays files ready, and the shared one then starts the loader. */
function scriptPaths(page: Page): string[] {
  const index = deployed<BundleIndex>(page, BUNDLE_INDEX, JSON.parse);
  if (!index) return [LOADER];
  const own = index.pages.find(({ handles }) => handles.some((handle) => page.config.handles.includes(handle)));
  return own ? [own.path, SHARED_BUNDLE] : [SHARED_BUNDLE];
}

/** Translations stay out of the bundles, which all locales share. */
function findScripts(page: Page): PageScripts {
  const scripts = scriptPaths(page).map((path) => {
    const integrity = page.staticIntegrity(path);
    return { src: page.staticUrl(path), integrity, crossorigin: integrity && 'anonymous' };
  });
  const dictionary = deployed(page, DICTIONARY, (text) => ({ text }))?.text;
  if (dictionary === undefined) return { scripts, preloads: [], files: {} };
  if (dictionary.length <= LARGEST_INLINE_DICTIONARY)
    return { scripts, preloads: [], files: { [DICTIONARY]: dictionary } };
  const preload = { href: page.staticUrl(DICTIONARY), as: 'fetch', crossorigin: 'anonymous', fetchpriority: 'low' };
  return { scripts, preloads: [preload], files: {} };
}

/** By a plan's list of handles. */
const latest = new WeakMap<object, { staticUrl: string; scripts: PageScripts }>();

/** What a page links to so that `require` works. Once deployed, it follows from the plan and the release alone. */
export function pageScripts(page: Page): PageScripts {
  const staticUrl = page.staticUrl('');
  const known = latest.get(page.config.handles);
  if (known?.staticUrl === staticUrl) return known.scripts;
  const scripts = findScripts(page);
  latest.set(page.config.handles, { staticUrl, scripts });
  return scripts;
}
