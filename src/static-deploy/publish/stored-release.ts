import { lstatSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { listWebFolder } from '../plan/web-folder';
import { type Content, hashOf } from '../transform/content';
import { isVersion, MANIFEST, type Release, readRelease, VERSION_FILE } from './manifest';

export interface StoredFile extends Content {
  /** A published file with these bytes, which a new release may link to. */
  readonly linkable?: string;
}

export interface StoredRelease {
  readonly manifest: Release;
  /** The files as they are now: someone may have edited or deleted some since. */
  readonly files: ReadonlyMap<string, StoredFile>;
}

function measured(file: string): Content {
  const bytes = readFileSync(file);
  return { hash: hashOf(bytes), size: bytes.length, bytes: () => readFileSync(file) };
}

/** The manifest is written last, so a file that is newer than it has been touched, and is hashed again. */
export function inspectRelease(folder: string): StoredRelease | undefined {
  const manifest = readRelease(folder);
  if (!manifest) return undefined;
  const sealedAt = statSync(join(folder, MANIFEST)).mtimeMs;
  const files = new Map<string, StoredFile>();
  for (const [path, { hash, size }] of manifest.files) {
    const file = `${folder}/${path}`;
    const stats = lstatSync(file, { throwIfNoEntry: false });
    if (!stats?.isFile()) continue;
    const isUntouched = stats.size === size && stats.mtimeMs <= sealedAt;
    files.set(path, isUntouched ? { hash, size, linkable: file, bytes: () => readFileSync(file) } : measured(file));
  }
  return { manifest, files };
}

export const damagedPaths = ({ manifest, files }: StoredRelease): string[] =>
  [...manifest.files].filter(([path, { hash }]) => files.get(path)?.hash !== hash).map(([path]) => path);

/** What another tool deployed: Magento writes plain folders where Vitrine keeps links. */
export function foreignFiles(folder: string, areas: readonly string[], root: string) {
  const entry = (name: string) => lstatSync(join(folder, name), { throwIfNoEntry: false });
  const files = new Map<string, StoredFile>();
  for (const area of areas.filter((name) => entry(name)?.isDirectory())) {
    for (const [path, { file, refusal }] of listWebFolder(join(folder, area), folder, root)) {
      if (!refusal) files.set(`${area}/${path}`, measured(file));
    }
  }
  const version = entry(VERSION_FILE)?.isFile() ? readFileSync(join(folder, VERSION_FILE), 'utf8').trim() : '';
  return { files, version: isVersion(version) ? version : undefined };
}
