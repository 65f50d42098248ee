import { createHash, randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readlinkSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { fail } from '../../diagnostics/diagnostic';

const CLAIM = /^\.lock-(\w+)-(\d+)-/;
const RENEW_EVERY_MS = 2_000;
const ABANDONED_AFTER_MS = 60_000;

/** Process ids mean something only on one machine, and within one container. */
function processSpace(): string {
  const namespace = existsSync('/proc/self/ns/pid') ? readlinkSync('/proc/self/ns/pid') : '';
  return createHash('sha256')
    .update(hostname() + namespace)
    .digest('hex')
    .slice(0, 12);
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (cause) {
    return (cause as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/**
 * One deploy at a time. Each contender writes a claim of its own and holds the lock if it then sees no other, so
 * clearing a dead process's claim can never remove a live one.
 */
export class DeployLock {
  private readonly space = processSpace();
  private readonly name = `.lock-${this.space}-${process.pid}-${randomUUID()}`;
  private renewedAt = 0;
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly folder: string) {}

  /** Resolves to whether it had to wait. */
  async acquire(onWait: (isFirst: boolean) => void): Promise<boolean> {
    mkdirSync(this.folder, { recursive: true });
    let hasWaited = false;
    while (!this.claim()) {
      onWait(!hasWaited);
      hasWaited = true;
      await setTimeout(20 + Math.random() * 100);
    }
    this.timer = setInterval(() => this.renew(), RENEW_EVERY_MS).unref();
    return hasWaited;
  }

  /** Long synchronous work calls this, as timers cannot fire meanwhile. */
  renew(): void {
    const now = Date.now();
    if (now - this.renewedAt < RENEW_EVERY_MS / 2 || !existsSync(this.file)) return;
    this.renewedAt = now;
    utimesSync(this.file, new Date(now), new Date(now));
  }

  assertHeld(): void {
    if (existsSync(this.file)) return;
    fail(
      'static/lock-lost',
      'This deploy lost its lock on pub/static while it was stalled.',
      undefined,
      'Deploy again.',
    );
  }

  release(): void {
    clearInterval(this.timer);
    rmSync(this.file, { force: true });
  }

  private get file(): string {
    return join(this.folder, this.name);
  }

  private claim(): boolean {
    writeFileSync(this.file, '');
    if (!readdirSync(this.folder).some((name) => name !== this.name && this.isLiveClaim(name))) return true;
    rmSync(this.file);
    return false;
  }

  private isLiveClaim(name: string): boolean {
    const [, space, pid] = CLAIM.exec(name) ?? [];
    const stats = space ? statSync(join(this.folder, name), { throwIfNoEntry: false }) : undefined;
    if (!stats) return false;
    const isAlive = Date.now() - stats.mtimeMs < ABANDONED_AFTER_MS && (space !== this.space || isRunning(Number(pid)));
    if (!isAlive) rmSync(join(this.folder, name), { force: true });
    return isAlive;
  }
}
