import { createHmac, hash } from 'node:crypto';
import type { Application } from '../../../app/application';
import type { TagLog } from '../../../app/tag-log';
import type { Environment } from '../../../project/scope-config';
import { type PageFacts, StoredPage } from '../stored-page';
import { codeRelease } from './code-release';
import { RedisStore } from './redis-store';

const SEAL_BYTES = 32;
const MAX_LIFETIME_MS = 86_400_000;

type Heading = Omit<PageFacts, 'version'> & { readonly stamp: string };

/** What all the keys of one shop start with. */
export const keyPrefix = (secret: string): string => `vitrine:${hash('sha256', secret).slice(0, 12)}:`;

/**
 * The second level of the `full_page` cache, through which one server's render serves the others. Nothing in Redis is
 * believed or ever purged: an entry is sealed with the shop's secret, and good only while the database says that its
 * tags stand where they stood.
 */
export class SharedPages {
  private constructor(
    private readonly store: RedisStore,
    private readonly log: TagLog,
    private readonly secret: string,
    private readonly scope: string,
  ) {}

  static async open(app: Application, url: string, environment?: Environment): Promise<SharedPages> {
    const secret = await app.flags.secret('page_cache_secret');
    // A staging copy of the database has the same secret.
    const scope = `${app.db.location} ${codeRelease(app.project, environment)}`;
    return new SharedPages(await RedisStore.open(url, app.logger), app.tagLog, secret, scope);
  }

  async get(key: string): Promise<StoredPage | undefined> {
    const name = this.nameOf(key);
    const entry = await this.store.get(name);
    if (!entry) return undefined;
    const content = entry.subarray(SEAL_BYTES);
    if (!this.seal(name, content).equals(entry.subarray(0, SEAL_BYTES))) return undefined;
    const headingEnd = content.indexOf('\n');
    const { stamp, ...facts }: Heading = JSON.parse(content.toString('utf8', 0, headingEnd));
    const { version } = this.log;
    if ((await this.log.stateOf(facts.tags)).stamp !== stamp) return undefined;
    return new StoredPage(Buffer.from(content.subarray(headingEnd + 1)), { ...facts, version });
  }

  async set(key: string, { body, facts: { version, ...facts } }: StoredPage): Promise<void> {
    if (!this.store.isAvailable) return;
    const { stamp, newest } = await this.log.stateOf(facts.tags);
    const lifetime = Math.min(Math.floor(facts.expiresAt - Date.now()), MAX_LIFETIME_MS);
    if (newest > version || lifetime <= 0) return;
    const name = this.nameOf(key);
    const content = Buffer.concat([Buffer.from(`${JSON.stringify({ ...facts, stamp } satisfies Heading)}\n`), body]);
    await this.store.set(name, Buffer.concat([this.seal(name, content), content]), lifetime);
  }

  close(): void {
    this.store.close();
  }

  private nameOf(key: string): string {
    return keyPrefix(this.secret) + hash('sha256', `${this.scope} ${key}`, 'base64url');
  }

  private seal(name: string, content: Uint8Array): Buffer {
    return createHmac('sha256', this.secret).update(name).update(content).digest();
  }
}
