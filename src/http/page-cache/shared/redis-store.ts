import type { Logger } from '../../../app/logger';
import { messageOf, warning } from '../../../diagnostics/diagnostic';

const READ_MS = 100;
const WRITE_MS = 2000;
const CONNECT_MS = 2000;
const REST_MS = 1000;

type Library = typeof import('@redis/client');

function clientOf({ createClient, RESP_TYPES }: Library, url: string) {
  const socket = { connectTimeout: CONNECT_MS, reconnectStrategy: false } as const;
  return createClient({ url, socket, disableOfflineQueue: true, RESP: 2 }).withTypeMapping({
    [RESP_TYPES.BLOB_STRING]: Buffer,
  });
}

type Client = ReturnType<typeof clientOf>;

function within<T>(ms: number, work: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    // Timers run before sockets are read, so a busy process first looks whether the answer has come.
    const timer = setTimeout(() => setImmediate(() => reject(new Error(`no answer within ${ms} ms`))), ms);
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

/**
 * Bytes in Redis, as far as Redis is willing. Nothing here throws or waits long: after any failure the connection is
 * dropped, and until a new one has answered in the background, every read is a miss.
 */
export class RedisStore {
  private client?: Client;
  private isReady = false;
  private isClosed = false;
  private retry?: NodeJS.Timeout;

  private constructor(
    private readonly library: Library,
    private readonly url: string,
    private readonly logger: Logger,
  ) {}

  static async open(url: string, logger: Logger): Promise<RedisStore> {
    const store = new RedisStore(await import('@redis/client'), url, logger);
    await within(READ_MS, store.connect()).catch(() => {});
    return store;
  }

  async get(key: string): Promise<Buffer | undefined> {
    return (await this.attempt(READ_MS, (client) => client.get(key))) ?? undefined;
  }

  async set(key: string, value: Buffer, lifetimeMs: number): Promise<void> {
    await this.attempt(WRITE_MS, (client) => client.set(key, value, { expiration: { type: 'PX', value: lifetimeMs } }));
  }

  get isAvailable(): boolean {
    return this.isReady;
  }

  close(): void {
    this.isClosed = true;
    this.disconnect();
  }

  private async connect(): Promise<void> {
    let client: Client | undefined;
    try {
      client = clientOf(this.library, this.url);
      this.client = client;
      client.on('error', (cause) => this.rest(client, cause));
      await within(
        CONNECT_MS,
        client.connect().then(() => client?.ping()),
      );
      this.isReady = this.client === client;
    } catch (cause) {
      this.rest(client, cause);
    }
  }

  private async attempt<T>(ms: number, command: (client: Client) => Promise<T>): Promise<T | undefined> {
    const { client } = this;
    if (!client || !this.isReady) return undefined;
    try {
      return await within(ms, command(client));
    } catch (cause) {
      // A Redis that is full or read-only refuses writes, but still serves what it has.
      if (cause instanceof this.library.ErrorReply) this.report(cause);
      else this.rest(client, cause);
      return undefined;
    }
  }

  private rest(failed: Client | undefined, cause: unknown): void {
    if (failed !== this.client || this.isClosed) return;
    this.report(cause);
    this.disconnect();
    this.retry = setTimeout(() => this.connect(), REST_MS).unref();
  }

  private disconnect(): void {
    const { client } = this;
    this.client = undefined;
    this.isReady = false;
    clearTimeout(this.retry);
    if (client?.isOpen) client.destroy();
  }

  /** Never names the URL, which may hold a password. */
  private report(cause: unknown): void {
    const reason = messageOf(cause instanceof AggregateError ? cause.errors[0] : cause).replace(/\.$/, '');
    const remedy = 'Each server renders its own pages until Redis is back.';
    this.logger.report(warning('cache/redis-unavailable', `Cannot use Redis: ${reason}.`, undefined, remedy));
  }
}
