import { hash } from 'node:crypto';

/** What identifies a file's bytes. `hash` is SHA-256 in base64, as an `integrity` attribute has it. */
export interface Fingerprint {
  readonly hash: string;
  readonly size: number;
}

export interface Content extends Fingerprint {
  /** May read into `spare` and return a part of it, which is much cheaper than new memory for each file. */
  bytes(spare?: Buffer): Buffer;
}

export const spareBuffer = (): Buffer => Buffer.allocUnsafeSlow(2 * 1024 * 1024);

export const hashOf = (data: Buffer | string): string => hash('sha256', data, 'base64');

export function contentOf(data: Buffer | string): Content {
  const bytes = typeof data === 'string' ? Buffer.from(data) : data;
  return { hash: hashOf(bytes), size: bytes.length, bytes: () => bytes };
}

/** Holds bytes in memory up to a limit, and past it reads them again when asked. */
export class MemoryBudget {
  constructor(private bytesLeft = 48 * 1024 * 1024) {}

  hold(content: Content, reload: () => Buffer): Content {
    if (content.size > this.bytesLeft) return { hash: content.hash, size: content.size, bytes: reload };
    this.bytesLeft -= content.size;
    return content;
  }
}
