import { createHash } from 'node:crypto';
import { realpathSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';

const PLAIN_PATH = /^(?:\/(?!\.)[^/\\\p{Cc}]+)+$/u;

/** The real place of a file below pub/media, unless it is missing or hidden, or a link leads out of that folder. */
export function findMediaFile(root: string, path: string): string | undefined {
  if (!PLAIN_PATH.test(`/${path}`)) return undefined;
  try {
    const folder = realpathSync.native(join(root, 'pub/media'));
    const file = realpathSync.native(join(folder, path));
    return file.startsWith(folder + sep) && statSync(file).isFile() ? file : undefined;
  } catch {
    return undefined;
  }
}

/** Changes whenever the file is replaced. Cheaper than a hash of its content, since pages ask for it. */
export function versionOf(file: string): string | undefined {
  const stats = statSync(file, { throwIfNoEntry: false });
  return stats && createHash('sha1').update(`${stats.size} ${stats.mtimeMs}`).digest('hex').slice(0, 10);
}
