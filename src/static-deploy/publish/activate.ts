import { existsSync, lstatSync, readdirSync, readlinkSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { LIVE_LINK, MANIFEST, releaseName, VERSION_FILE } from './manifest';
import { discard, scratchPath } from './scratch';

const targetOf = (link: string): string | undefined =>
  lstatSync(link, { throwIfNoEntry: false })?.isSymbolicLink() ? readlinkSync(link) : undefined;

/** Makes the link aside, which can fail on a full disk, and returns the rename that puts it in place. */
function prepareLink(folder: string, name: string, target: string): () => void {
  const link = join(folder, name);
  if (targetOf(link) === target) return () => undefined;
  const draft = scratchPath(folder);
  symlinkSync(target, draft);
  return () => {
    if (lstatSync(link, { throwIfNoEntry: false })?.isDirectory()) discard(folder, name);
    renameSync(draft, link);
  };
}

/** Makes a stored release live. Magento's paths, such as pub/static/frontend, lead through the one link that changes. */
export function activate(folder: string, version: string): void {
  const areas = readdirSync(join(folder, releaseName(version))).filter(
    (name) => name !== MANIFEST && name !== VERSION_FILE,
  );
  const throughLive = (name: string) => prepareLink(folder, name, `${LIVE_LINK}/${name}`);
  const isAbsent = (name: string): boolean => !lstatSync(join(folder, name), { throwIfNoEntry: false });
  const names = [...areas, VERSION_FILE];
  const renames = [
    ...names.filter(isAbsent).map(throughLive),
    prepareLink(folder, LIVE_LINK, releaseName(version)),
    ...names.filter((name) => !isAbsent(name)).map(throughLive),
  ];
  for (const rename of renames) rename();
  for (const name of readdirSync(folder)) {
    const link = join(folder, name);
    if (targetOf(link) === `${LIVE_LINK}/${name}` && !existsSync(link)) rmSync(link);
  }
}
