import { createHash } from 'node:crypto';
import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fail } from '../diagnostics/diagnostic';
import { isRecord, readJson } from '../formats/json';
import { readText } from '../formats/text';
import { writeFileAtomically } from '../formats/write-file';
import type { Theme } from '../project/components';

const HASH = /^[\da-f]{64}$/;

export const hashOf = (content: string | Buffer): string => createHash('sha256').update(content).digest('hex');

/**
 * A theme's `overrides.json`: for each override, the hash that its original had. The texts are kept in `.originals/`,
 * since an upgrade leaves nothing else to compare with.
 */
export class Ledger {
  /** By path in the theme. */
  readonly hashes = new Map<string, string>();
  private readonly file: string;

  constructor(private readonly theme: Theme) {
    this.file = join(theme.path, 'overrides.json');
    if (!existsSync(this.file)) return;
    const json = readJson(this.file);
    for (const [path, hash] of isRecord(json.value) ? Object.entries(json.value) : [['', undefined] as const]) {
      if (typeof hash === 'string' && HASH.test(hash)) this.hashes.set(path, hash);
      else
        fail('theme/bad-ledger', 'Each entry must be a path in the theme with a SHA-256 hash.', json.sourceOf([path]));
    }
  }

  recordedText(hash: string): string | undefined {
    return existsSync(this.copyOf(hash)) ? readText(this.copyOf(hash)) : undefined;
  }

  /** Without content, the override is forgotten. */
  record(path: string, content: string | Buffer | undefined): void {
    const earlier = this.hashes.get(path);
    if (content === undefined) this.hashes.delete(path);
    else this.hashes.set(path, hashOf(content));
    if (typeof content === 'string') writeFileAtomically(this.copyOf(hashOf(content)), content);
    const sorted = [...this.hashes].sort(([a], [b]) => (a < b ? -1 : 1));
    writeFileAtomically(this.file, `${JSON.stringify(Object.fromEntries(sorted), null, 2)}\n`);
    if (earlier && ![...this.hashes.values()].includes(earlier)) rmSync(this.copyOf(earlier), { force: true });
  }

  private copyOf(hash: string): string {
    return join(this.theme.path, '.originals', hash);
  }
}
