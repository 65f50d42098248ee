import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fail } from '../../diagnostics/diagnostic';
import { isRecord } from '../../formats/json';
import type { Fingerprint } from '../transform/content';

export const MANIFEST = '.manifest.json';
export const VERSION_FILE = 'deployed_version.txt';
/** The link in pub/static whose target is the live release. Renaming it is the whole switch. */
export const LIVE_LINK = 'current';

/** A release's files, by their path below pub/static. */
export interface Release {
  readonly version: string;
  readonly files: ReadonlyMap<string, Fingerprint>;
}

export const staticFolderOf = (root: string): string => join(root, 'pub', 'static');
export const releaseName = (version: string): string => `version${version}`;
export const isVersion = (text: string): boolean => /^\w[\w.-]{0,63}$/.test(text);

/** The `AREA/Vendor/theme/LOCALE` that a published path lies in. */
export const packageOf = (path: string): string | undefined => /^(?:[^/]+\/){3}[^/]+(?=\/)/.exec(path)?.[0];

export function packagesOf(paths: Iterable<string>): Set<string> {
  const packages = new Set<string>();
  for (const path of paths) packages.add(packageOf(path) ?? '');
  packages.delete('');
  return packages;
}

export function serializeManifest({ version, files }: Release): string {
  return JSON.stringify({ version, files: [...files].map(([path, { hash, size }]) => [path, hash, size]) });
}

const LEAVES_FOLDER = /(?:^|\/)\.{0,2}(?:\/|$)/;

function parseManifest(text: string): Release | undefined {
  try {
    const manifest: unknown = JSON.parse(text);
    if (!isRecord(manifest) || typeof manifest.version !== 'string' || !isVersion(manifest.version)) return undefined;
    const files = new Map<string, Fingerprint>();
    for (const [path, hash, size] of manifest.files as [string, string, number][]) {
      if (LEAVES_FOLDER.test(path)) return undefined;
      files.set(path, { hash, size });
    }
    return { version: manifest.version, files };
  } catch {
    return undefined;
  }
}

/** The release in `folder`, if there is one. */
export function readRelease(folder: string): Release | undefined {
  const file = join(folder, MANIFEST);
  let text: string;
  try {
    text = readFileSync(file, 'utf8');
  } catch (cause) {
    if (['ENOENT', 'ENOTDIR'].includes((cause as NodeJS.ErrnoException).code ?? '')) return undefined;
    throw cause;
  }
  const remedy = 'Delete this file and run "vitrine setup:static-content:deploy".';
  return (
    parseManifest(text) ?? fail('static/bad-manifest', "The release's list of files is damaged.", { file }, remedy)
  );
}
