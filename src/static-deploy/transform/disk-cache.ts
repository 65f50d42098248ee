import { readdirSync, readFileSync, rmSync, statSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { fail } from '../../diagnostics/diagnostic';
import { writeFileAtomically } from '../../formats/write-file';
import { type Content, contentOf, MemoryBudget } from './content';
import type { Outputs } from './step';
import type { StepCache } from './step-runner';

const DAY_MS = 24 * 60 * 60 * 1000;
const UNUSED_DAYS = 30;
const ENTRY_NAME = /^[a-z-]+-[0-9a-f]{40}(\.[\w-]+\.tmp)?$/;

/** An entry is one line that lists the outputs, then their bytes. */
function encode(outputs: Outputs): Buffer {
  const list = Object.entries(outputs);
  const header = JSON.stringify(list.map(([suffix, { hash, size }]) => [suffix, hash, size]));
  return Buffer.concat([Buffer.from(`${header}\n`), ...list.map(([, content]) => content.bytes())]);
}

/** A damaged entry counts as absent, since a cache that travels between machines may arrive cut short. */
function readEntry(file: string): Outputs | undefined {
  try {
    const entry = readFileSync(file);
    let offset = entry.indexOf('\n') + 1;
    const outputs: Record<string, Content> = {};
    for (const [suffix, hash, size] of JSON.parse(entry.toString('utf8', 0, offset)) as [string, string, number][]) {
      const content = contentOf(entry.subarray(offset, offset + size));
      if (content.hash !== hash) return undefined;
      outputs[suffix] = content;
      offset += size;
    }
    return outputs[''] && { ...outputs, '': outputs[''] };
  } catch {
    return undefined;
  }
}

/** Step results in a folder, one file each. Deleting any of it costs only time. */
export class DiskCache implements StepCache {
  private readonly budget = new MemoryBudget();
  private readonly used = new Set<string>();

  constructor(
    private readonly folder: string,
    private readonly isReadOnly: boolean,
  ) {}

  get(key: string): Outputs | undefined {
    this.used.add(key);
    const outputs = readEntry(join(this.folder, key));
    return outputs && this.hold(key, outputs);
  }

  put(key: string, outputs: Outputs): Outputs {
    if (this.isReadOnly) return outputs;
    writeFileAtomically(join(this.folder, key), encode(outputs));
    return this.hold(key, outputs);
  }

  /** Deletes the entries that no deploy has used for a month. */
  sweep(now = Date.now()): void {
    for (const name of readdirSync(this.folder).filter((entry) => ENTRY_NAME.test(entry))) {
      const file = join(this.folder, name);
      const days = (now - (statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? now)) / DAY_MS;
      if (this.used.has(name) && days > 1) utimesSync(file, new Date(now), new Date(now));
      else if (days > UNUSED_DAYS) rmSync(file, { force: true });
    }
  }

  private hold(key: string, outputs: Outputs): Outputs {
    const held = Object.entries(outputs).map(([suffix, content]) => [
      suffix,
      this.budget.hold(content, reloader(join(this.folder, key), suffix, content.hash)),
    ]);
    return Object.fromEntries(held);
  }
}

function reloader(file: string, suffix: string, hash: string): () => Buffer {
  return () => {
    const content = readEntry(file)?.[suffix];
    if (content?.hash === hash) return content.bytes();
    return fail('static/cache-changed', 'The cache changed during the deploy.', { file }, 'Deploy again.');
  };
}
