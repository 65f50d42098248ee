import { readFileSync, type Stats, statSync } from 'node:fs';
import { writeFileAtomically } from '../../formats/write-file';
import type { Fingerprint } from './content';

// A file this young could change again within one tick of a coarse clock, unseen.
const SETTLED_AFTER_MS = 3000;

type Entry = readonly [stamp: string, hash: string];

/** No program can set `ctime`, so even an edit that keeps the size and the modification time changes the stamp. */
const stampOf = ({ ino, size, mtimeMs, ctimeMs }: Stats): string => `${ino} ${size} ${mtimeMs} ${ctimeMs}`;

function readEntries(file: string): Map<string, Entry> {
  try {
    return new Map(JSON.parse(readFileSync(file, 'utf8')));
  } catch {
    return new Map();
  }
}

/** The hashes that the last deploy found, so that a source that has not been touched since is not read again. */
export class KnownHashes {
  private readonly earlier: ReadonlyMap<string, Entry>;
  private readonly current = new Map<string, Entry>();
  private hasNews = false;

  constructor(
    private readonly file: string,
    private readonly now = Date.now(),
  ) {
    this.earlier = readEntries(file);
  }

  find(source: string): Fingerprint | undefined {
    const entry = this.earlier.get(source);
    const stats = entry && statSync(source, { throwIfNoEntry: false });
    if (!stats || stampOf(stats) !== entry[0]) return undefined;
    this.current.set(source, entry);
    return { hash: entry[1], size: stats.size };
  }

  /** `stats` must date from before the bytes were read. */
  remember(source: string, stats: Stats, hash: string): void {
    if (stats.ctimeMs > this.now - SETTLED_AFTER_MS) return;
    const entry = [stampOf(stats), hash] as const;
    this.current.set(source, entry);
    this.hasNews ||= this.earlier.get(source)?.[0] !== entry[0];
  }

  save(): void {
    if (this.hasNews) writeFileAtomically(this.file, JSON.stringify([...this.current]));
  }
}
