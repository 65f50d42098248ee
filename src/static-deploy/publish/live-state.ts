import { existsSync, lstatSync } from 'node:fs';
import { join } from 'node:path';
import { fail } from '../../diagnostics/diagnostic';
import type { Project } from '../../project/project';
import { areasOf } from '../plan/select-packages';
import { composeRelease, type NewRelease } from './compose-release';
import { LIVE_LINK, readRelease, releaseName, staticFolderOf } from './manifest';
import { foreignFiles, inspectRelease, type StoredFile, type StoredRelease } from './stored-release';

/** What pub/static serves now. */
export interface LiveState {
  readonly version?: string;
  readonly files: ReadonlyMap<string, StoredFile>;
  readonly stored?: StoredRelease;
  /** Another tool's deploy, as a release that is still to be stored. */
  readonly foreign?: NewRelease;
}

export function readLiveState(project: Project): LiveState {
  const folder = staticFolderOf(project.root);
  const link = join(folder, LIVE_LINK);
  const version = readRelease(link)?.version;
  if (!version && lstatSync(link, { throwIfNoEntry: false })?.isSymbolicLink() === false) {
    fail(
      'static/in-the-way',
      'This is not a release, and a deploy needs its name.',
      { file: link },
      'Move it elsewhere.',
    );
  }
  const stored = version ? inspectRelease(join(folder, releaseName(version))) : undefined;
  const found = foreignFiles(folder, areasOf(project), project.root);
  if (!found.files.size) return { version, stored, files: stored?.files ?? new Map() };
  const isFree = found.version && !existsSync(join(folder, releaseName(found.version)));
  const foreign = composeRelease([...(stored?.files ?? []), ...found.files], isFree ? found.version : undefined);
  return { version: foreign.version, stored, foreign, files: foreign.files };
}
