import { existsSync, readdirSync, rmSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { writeFileAtomically } from '../../formats/write-file';
import type { ImageFormat } from '../../project/image-declarations';
import { Project } from '../../project/project';
import { inject } from '../di/inject';
import { findMediaFile, versionOf } from './media-folder';
import { isResizable, resizedPath } from './resized-path';
import { toWebp } from './to-webp';

// Half of Node's thread pool, which compression and file reads need too.
const AT_ONCE = 2;

export interface Resized {
  /** Below pub/media. */
  readonly path: string;
  readonly isNew: boolean;
}

/** Makes resized files, each once and a few at a time. Other processes may do the same: files appear whole. */
export class Resizer {
  private readonly root = inject(Project).root;
  private readonly jobs = new Map<string, Promise<void>>();
  private readonly waiting: (() => void)[] = [];
  private running = 0;

  /** How many files are being made, or wait their turn. */
  get backlog(): number {
    return this.jobs.size;
  }

  /** The current version of `source` in a format; nothing if there is no such picture. */
  async resize(source: string, format: ImageFormat): Promise<Resized | undefined> {
    const original = isResizable(source) ? findMediaFile(this.root, source) : undefined;
    const version = original && versionOf(original);
    if (!original || !version) return undefined;
    const path = resizedPath({ format: format.name, source, version });
    const target = join(this.root, 'pub/media', path);
    if (existsSync(target)) return { path, isNew: false };
    const job = this.jobs.get(path) ?? this.write(original, format, target).finally(() => this.jobs.delete(path));
    this.jobs.set(path, job);
    await job;
    return { path, isNew: true };
  }

  private async write(original: string, format: ImageFormat, target: string): Promise<void> {
    if (this.running < AT_ONCE) this.running++;
    else await new Promise<void>((start) => this.waiting.push(start));
    try {
      writeFileAtomically(target, await toWebp(original, format));
      removeOtherVersions(target);
    } finally {
      const next = this.waiting.shift();
      if (next) next();
      else this.running--;
    }
  }
}

function removeOtherVersions(file: string): void {
  const others = readdirSync(dirname(file)).filter((name) => name.endsWith('.webp') && name !== basename(file));
  for (const name of others) rmSync(join(dirname(file), name), { force: true });
}
