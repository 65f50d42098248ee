import { join } from 'node:path';
import { activate } from './activate';
import type { NewRelease } from './compose-release';
import { FileWriter } from './file-writer';
import { discardAllBut, readHistory, writeHistory } from './history';
import type { LiveState } from './live-state';
import { releaseName } from './manifest';
import { inspectRelease, type StoredRelease } from './stored-release';
import { completeRelease, refuseChangedFiles, type Writing, writeRelease } from './write-release';

export interface Publishing extends Omit<Writing, 'writer'> {
  /** How many releases stay reachable, the new one included. */
  readonly keep: number;
  /** The last chance to refuse. */
  readonly beforeSwitch: () => void;
}

/** The stored release of the same version, if any. Refuses one whose files differ. */
export function storedNamesake(folder: string, release: NewRelease, live: LiveState): StoredRelease | undefined {
  const isLive = live.stored?.manifest.version === release.version;
  const stored = isLive ? live.stored : inspectRelease(join(folder, releaseName(release.version)));
  if (stored) refuseChangedFiles(release, stored);
  return stored;
}

export function publish(release: NewRelease, live: LiveState, options: Publishing): FileWriter {
  const { folder, keep, beforeSwitch } = options;
  const writer = new FileWriter(live.files.values());
  const store = (next: NewRelease): void => {
    const stored = storedNamesake(folder, next, live);
    if (stored) completeRelease(next, stored, { ...options, writer });
    else writeRelease(next, { ...options, writer });
  };
  if (live.foreign) store(live.foreign);
  store(release);

  beforeSwitch();
  const history = [...new Set([release.version, live.version ?? release.version, ...readHistory(folder)])];
  writeHistory(folder, history);
  activate(folder, release.version);
  discardAllBut(folder, history.slice(0, keep));
  return writer;
}
