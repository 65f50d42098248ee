import { existsSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isVersion, MANIFEST, releaseName } from './manifest';
import { discard, scratchPath } from './scratch';

const HISTORY = '.history';

const isStored = (folder: string, name: string): boolean => existsSync(join(folder, name, MANIFEST));

/** The versions that are still in pub/static, the most recently deployed first. */
export function readHistory(folder: string): string[] {
  const file = join(folder, HISTORY);
  const lines = existsSync(file) ? readFileSync(file, 'utf8').split(/\r?\n/) : [];
  return lines.filter((version) => isVersion(version) && isStored(folder, releaseName(version)));
}

export function writeHistory(folder: string, versions: readonly string[]): void {
  const draft = scratchPath(folder);
  writeFileSync(draft, versions.map((version) => `${version}\n`).join(''));
  renameSync(draft, join(folder, HISTORY));
}

export function discardAllBut(folder: string, versions: readonly string[]): void {
  const kept = new Set(versions.map(releaseName));
  for (const name of readdirSync(folder)) {
    if (name.startsWith(releaseName('')) && !kept.has(name) && isStored(folder, name)) discard(folder, name);
  }
}
