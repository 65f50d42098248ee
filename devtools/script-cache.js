import { recall, remember } from './memory.js';

/** Reloads the page, and lets it take unchanged scripts from the cache. A reload by hand still asks for each. */
export function reloadWithCache() {
  remember({ trustsCache: true });
  location.reload();
}

/** Asking about fifty scripts takes longer than the rest of a reload. An address with a stamp is never asked about. */
export function stampScripts({ all, byName }) {
  if (!recall().trustsCache) return;
  remember({ trustsCache: undefined });
  const stamps = new Map(byName);
  const urlArgs = (_id, url) => {
    const name = /^\/static\/[^?]*\/([^/?]+)\.js$/.exec(url)?.[1];
    return name ? `?stamp=${stamps.get(name) ?? all}` : '';
  };
  window.require?.config?.({ urlArgs });
}
