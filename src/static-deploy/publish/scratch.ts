import { randomUUID } from 'node:crypto';
import { lstatSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';

const PREFIX = '.scratch-';

/** A name in pub/static for something half made or half deleted. It is on the same disk, so a rename is atomic. */
export const scratchPath = (folder: string): string => join(folder, PREFIX + randomUUID());

/** Takes an entry out of sight in one step. `clearScratch` deletes it. */
export function discard(folder: string, name: string): void {
  const entry = join(folder, name);
  if (lstatSync(entry, { throwIfNoEntry: false })) renameSync(entry, scratchPath(folder));
}

/** Only for the holder of the lock. It also clears what a killed deploy left. */
export function clearScratch(folder: string): void {
  for (const name of readdirSync(folder)) {
    if (name.startsWith(PREFIX)) rmSync(join(folder, name), { recursive: true, force: true });
  }
}
