import { linkSync, mkdirSync, writeFileSync } from 'node:fs';
import { spareBuffer } from '../transform/content';
import type { StoredFile } from './stored-release';

/** Writes each distinct content once and hard-links the rest. Links join published files only, never a source. */
export class FileWriter {
  written = 0;
  linked = 0;
  private readonly byHash = new Map<string, string>();
  private readonly spare = spareBuffer();
  private readonly folders = new Set<string>();

  constructor(published: Iterable<StoredFile>) {
    for (const { hash, linkable } of published) if (linkable) this.byHash.set(hash, linkable);
  }

  ensureParent(file: string): void {
    const folder = file.slice(0, file.lastIndexOf('/'));
    if (this.folders.has(folder)) return;
    mkdirSync(folder, { recursive: true });
    this.folders.add(folder);
  }

  write(file: string, content: StoredFile): void {
    this.ensureParent(file);
    if (this.link(file, content.hash)) {
      this.linked++;
      return;
    }
    try {
      writeFileSync(file, content.bytes(this.spare), { flag: 'wx' });
    } catch (cause) {
      // A failed write, unlike a failed open, does not say which file it was.
      throw Object.assign(cause as Error, { path: file });
    }
    this.byHash.set(content.hash, file);
    this.written++;
  }

  private link(file: string, hash: string): boolean {
    const twin = this.byHash.get(hash);
    try {
      if (twin) linkSync(twin, file);
      return twin !== undefined;
    } catch {
      // Some file systems have no hard links, and all limit their number.
      return false;
    }
  }
}
