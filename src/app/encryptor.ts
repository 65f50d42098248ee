import { createCipheriv, createDecipheriv, createHash, randomBytes, randomUUID } from 'node:crypto';
import { existsSync, linkSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fail, messageOf } from '../diagnostics/diagnostic';
import { readText } from '../formats/text';
import { CRYPT_KEY } from '../project/deployment';
import { Project } from '../project/project';
import { DeploymentConfig } from './deployment-config';
import { inject } from './di/inject';

const CIPHER = 'aes-256-gcm';
const SEALED = /^gcm:([\da-f]{8}):([\w-]{16}):([\w-]{22}):([\w-]*)$/;
const SHARE_THE_KEY = 'Give every server the same VITRINE_CRYPT_KEY or app/etc/crypt.key, or enter the secret again.';

const idOf = (key: Buffer): string => createHash('sha256').update(key).digest('hex').slice(0, 8);

/** Keeps secrets that must be read back, under a key that is not in the database. */
export class Encryptor {
  private readonly givenKey = inject(DeploymentConfig).get('cryptKey');
  private readonly keyFile = join(inject(Project).root, 'app/etc/crypt.key');

  encrypt(text: string): string {
    const key = this.readKey() ?? this.generateKey();
    const nonce = randomBytes(12);
    const cipher = createCipheriv(CIPHER, key, nonce);
    const data = Buffer.concat([cipher.update(text, 'utf8'), cipher.final()]);
    const parts = [nonce, cipher.getAuthTag(), data].map((part) => part.toString('base64url'));
    return ['gcm', idOf(key), ...parts].join(':');
  }

  /** A secret setting's text: the admin stores it encrypted, whereas the environment gives it in the clear. */
  reveal(value = ''): string {
    return SEALED.test(value) ? this.decrypt(value) : value;
  }

  decrypt(sealed: string): string {
    const damaged = (): never => fail('crypt/damaged', 'A stored secret is damaged.', undefined, 'Enter it again.');
    const [, keyId, nonce = '', tag = '', data = ''] = SEALED.exec(sealed) ?? damaged();
    const key = this.readKey();
    if (!key || idOf(key) !== keyId)
      fail('crypt/other-key', 'A secret was encrypted with a key that this server lacks.', undefined, SHARE_THE_KEY);
    try {
      const decipher = createDecipheriv(CIPHER, key, Buffer.from(nonce, 'base64url'));
      decipher.setAuthTag(Buffer.from(tag, 'base64url'));
      return Buffer.concat([decipher.update(data, 'base64url'), decipher.final()]).toString();
    } catch {
      return damaged();
    }
  }

  private readKey(): Buffer | undefined {
    const digits = this.givenKey ?? (existsSync(this.keyFile) ? readText(this.keyFile).trim() : undefined);
    if (digits === undefined) return undefined;
    // The file is not given as the diagnostic's source, whose excerpt would put the key in a log.
    if (!CRYPT_KEY.test(digits)) fail('crypt/bad-key', 'app/etc/crypt.key must hold 64 hexadecimal digits.');
    return Buffer.from(digits, 'hex');
  }

  // Unlike a rename, a link never replaces a file, so workers that race all end up with the winner's key.
  private generateKey(): Buffer {
    const draft = `${this.keyFile}.${randomUUID()}.tmp`;
    let failure: unknown;
    try {
      mkdirSync(dirname(draft), { recursive: true });
      writeFileSync(draft, `${randomBytes(32).toString('hex')}\n`, { mode: 0o600, flush: true });
      linkSync(draft, this.keyFile);
    } catch (cause) {
      failure = cause;
    }
    if (existsSync(draft)) rmSync(draft);
    const remedy = 'Set VITRINE_CRYPT_KEY to the output of "openssl rand -hex 32".';
    return this.readKey() ?? fail('crypt/no-key', `Cannot write the key: ${messageOf(failure)}`, undefined, remedy);
  }
}
