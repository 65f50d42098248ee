import { createHash } from 'node:crypto';
import { contentOf, type Fingerprint } from '../transform/content';
import { packageOf, type Release, VERSION_FILE } from './manifest';
import type { StoredFile } from './stored-release';

export interface NewRelease extends Release {
  readonly files: ReadonlyMap<string, StoredFile>;
}

const INTEGRITY_FILE = 'sri-hashes.json';
// Digits only, as Magento's own nginx rules expect.
const VERSION_DIGITS = 15;

/** Compressors differ between machines, so a compressed copy counts by its name alone. */
export const isCompressedCopy = (path: string, files: ReadonlyMap<string, unknown>): boolean =>
  (path.endsWith('.br') || path.endsWith('.gz')) && files.has(path.slice(0, -3));

/** Files about the release, as opposed to the files of its packages. */
export const isBookkeeping = (path: string): boolean =>
  path === VERSION_FILE || path.slice(path.indexOf('/') + 1) === INTEGRITY_FILE;

export function versionFrom(text: string): string {
  const number = createHash('sha256').update(text).digest().readBigUInt64BE();
  const smallest = 10n ** BigInt(VERSION_DIGITS - 1);
  return String(smallest + (number % (9n * smallest)));
}

function contentVersion(files: ReadonlyMap<string, Fingerprint>): string {
  return versionFrom(
    [...files].map(([path, { hash }]) => `${path}\0${isCompressedCopy(path, files) ? '' : hash}\0`).join(''),
  );
}

/** `AREA/sri-hashes.json`, where and as Magento reads it. */
function integrityFiles(files: ReadonlyMap<string, Fingerprint>): [string, StoredFile][] {
  const byArea = new Map<string, string[]>();
  for (const [path, { hash }] of files) {
    if (!/\.(js|css)$/.test(path) || !packageOf(path)) continue;
    const area = path.slice(0, path.indexOf('/'));
    const entries = byArea.get(area) ?? [];
    byArea.set(area, entries);
    entries.push(`${JSON.stringify(path)}:"sha256-${hash}"`);
  }
  return [...byArea].map(([area, entries]) => [`${area}/${INTEGRITY_FILE}`, contentOf(`{${entries.join(',')}}`)]);
}

/** Names a set of files and adds the bookkeeping. Of two files with one path the later wins. */
export function composeRelease(parts: Iterable<readonly [string, StoredFile]>, chosenVersion?: string): NewRelease {
  const entries = [...new Map(parts)].filter(([path]) => !isBookkeeping(path));
  const files = new Map(entries.sort((a, b) => (a[0] < b[0] ? -1 : 1)));
  const version = chosenVersion ?? contentVersion(files);
  for (const [path, content] of integrityFiles(files)) files.set(path, content);
  return { version, files: files.set(VERSION_FILE, contentOf(version)) };
}
