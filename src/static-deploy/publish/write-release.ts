import { renameSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fail } from '../../diagnostics/diagnostic';
import { isBookkeeping, isCompressedCopy, type NewRelease } from './compose-release';
import type { FileWriter } from './file-writer';
import { MANIFEST, packageOf, releaseName, serializeManifest } from './manifest';
import { discard, scratchPath } from './scratch';
import type { StoredRelease } from './stored-release';
import { twinLocales } from './twin-locales';

export interface Writing {
  readonly folder: string;
  readonly writer: FileWriter;
  readonly symlinkLocales: boolean;
  readonly onFile: (done: number, total: number) => void;
}

/** Builds the release aside and renames it into place. It is not live yet. */
export function writeRelease(release: NewRelease, { folder, writer, symlinkLocales, onFile }: Writing): void {
  const draft = scratchPath(folder);
  const twins = symlinkLocales ? twinLocales(release) : undefined;
  let done = 0;
  for (const [path, content] of release.files) {
    if (!twins?.has(packageOf(path) ?? '')) writer.write(`${draft}/${path}`, content);
    onFile(++done, release.files.size);
  }
  for (const [id, locale] of twins ?? []) symlinkSync(locale, join(draft, id));
  writeFileSync(join(draft, MANIFEST), serializeManifest(release));
  discard(folder, releaseName(release.version));
  renameSync(draft, join(folder, releaseName(release.version)));
}

/** Browsers keep a versioned URL for a year, so a version that exists may gain files but never change one. */
export function refuseChangedFiles({ version, files }: NewRelease, stored: StoredRelease): void {
  for (const [path, { hash }] of stored.manifest.files) {
    if (files.get(path)?.hash === hash || isBookkeeping(path) || isCompressedCopy(path, files)) continue;
    const message = `Version ${version} is already published, and this deploy would change or remove its ${path}.`;
    fail('static/version-taken', message, undefined, 'Give another --content-version, or leave it out.');
  }
}

/** Adds what a stored release of the same version lacks, and mends what was edited or deleted. */
export function completeRelease(release: NewRelease, stored: StoredRelease, { folder, writer, onFile }: Writing): void {
  const target = join(folder, releaseName(release.version));
  const wanted = [...release.files].filter(([path, { hash }]) => stored.files.get(path)?.hash !== hash);
  if (!wanted.length && stored.manifest.files.size === release.files.size) return;
  // Everything is written before anything is moved, so a full disk changes nothing.
  const moves = wanted.map(([path, content], index) => {
    const draft = scratchPath(folder);
    writer.write(draft, content);
    onFile(index + 1, wanted.length);
    return [draft, join(target, path)] as const;
  });
  const manifest = scratchPath(folder);
  writeFileSync(manifest, serializeManifest(release));
  for (const [, file] of moves) writer.ensureParent(file);
  for (const [draft, file] of moves) renameSync(draft, file);
  renameSync(manifest, join(target, MANIFEST));
}
