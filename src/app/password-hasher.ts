import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto';
import { argument } from './di/inject';

const BLOCK_SIZE = 8;
const PASSES = 3;
const KEY_BYTES = 32;
const STORED = /^scrypt:(\d\d?):(\d):([\w-]+):([\w-]{43})$/;

function derive(password: string, salt: string, cost: number, passes: number): Promise<Buffer> {
  const options = { N: 2 ** cost, r: BLOCK_SIZE, p: passes, maxmem: 2 ** cost * BLOCK_SIZE * 256 };
  return new Promise((done, refuse) => {
    scrypt(password.normalize('NFKC'), salt, KEY_BYTES, options, (cause, key) => (cause ? refuse(cause) : done(key)));
  });
}

/** Salted scrypt. A hash names its own cost, so raising the cost leaves older ones valid. */
export class PasswordHasher {
  /** As a power of two: 15 takes 32 MB. */
  private readonly cost = argument('cost', 15);

  async hash(password: string): Promise<string> {
    const salt = randomBytes(16).toString('base64url');
    const key = await derive(password, salt, this.cost, PASSES);
    return `scrypt:${this.cost}:${PASSES}:${salt}:${key.toString('base64url')}`;
  }

  /** Without a hash it takes as long to say no, so that timing does not tell which accounts exist. */
  async verify(password: string, hash: string | undefined): Promise<boolean> {
    const [, cost = this.cost, passes = PASSES, salt = '', expected] = STORED.exec(hash ?? '') ?? [];
    const key = await derive(password, salt, Number(cost), Number(passes));
    return expected !== undefined && timingSafeEqual(key, Buffer.from(expected, 'base64url'));
  }
}
