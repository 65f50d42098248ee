import { posix } from 'node:path';
import { packageOf, type Release } from './manifest';

/** For each package whose files equal those of another locale of its theme, that locale. */
export function twinLocales({ files }: Release): Map<string, string> {
  const listings = new Map<string, string>();
  for (const [path, { hash }] of files) {
    const id = packageOf(path);
    if (id) listings.set(id, `${listings.get(id) ?? posix.dirname(id)}\0${path.slice(id.length)}\0${hash}`);
  }
  const firstLocales = new Map<string, string>();
  const twins = new Map<string, string>();
  for (const [id, listing] of listings) {
    const first = firstLocales.get(listing);
    if (first) twins.set(id, first);
    else firstLocales.set(listing, posix.basename(id));
  }
  return twins;
}
