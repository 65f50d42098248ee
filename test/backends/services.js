import { randomBytes } from 'node:crypto';
import { createClient } from '@redis/client';
import { connect } from 'amqplib';
import pg from 'pg';
import { afterAll } from 'vitest';
import { keyPrefix } from '../../src/http/page-cache/shared/shared-pages';

const POSTGRES_URL = process.env.TEST_POSTGRES_URL ?? 'postgres://postgres@127.0.0.1:5432/postgres';
const REDIS_URL = process.env.TEST_REDIS_URL ?? 'redis://127.0.0.1:6379';
export const AMQP_URL = process.env.TEST_AMQP_URL ?? 'amqp://127.0.0.1:5672';

const cleanUps = [];
afterAll(() => Promise.all(cleanUps.map((cleanUp) => cleanUp())));

async function administer(statement) {
  const client = new pg.Client({ connectionString: POSTGRES_URL, connectionTimeoutMillis: 10_000 });
  await client.connect();
  return client.query(statement).finally(() => client.end());
}

export async function withRedis(work, url = REDIS_URL) {
  const client = createClient({ url, socket: { reconnectStrategy: false } }).on('error', () => {});
  await client.connect();
  return work(client).finally(() => client.destroy());
}

export async function withRabbit(work) {
  const connection = await connect(AMQP_URL, { timeout: 10_000, noDelay: true });
  return work(await connection.createConfirmChannel()).finally(() => connection.close());
}

/** Whether the tests that need something are skipped. In CI they run regardless, and fail. */
export async function lacks(name, probe) {
  try {
    await probe();
    return false;
  } catch (cause) {
    if (!process.env.CI) console.warn(`Skipping the tests that need ${name}: ${cause.message}`);
    return !process.env.CI;
  }
}

export const lacksPostgres = await lacks('PostgreSQL (TEST_POSTGRES_URL)', () => administer('select 1'));
export const lacksRedis = await lacks('Redis (TEST_REDIS_URL)', () => withRedis((client) => client.ping()));
export const lacksRabbit = await lacks('RabbitMQ (TEST_AMQP_URL)', () => withRabbit(async () => {}));

/** A database that is dropped after the test file. Its collation is not byte order, as few real ones are. */
export async function newPostgresUrl() {
  const name = `vitrine_test_${randomBytes(6).toString('hex')}`;
  await administer(`create database ${name} template template0 encoding 'UTF8' locale_provider icu icu_locale 'en'`);
  // No test cuts this server's power.
  await administer(`alter database ${name} set synchronous_commit = off`);
  cleanUps.push(() => administer(`drop database ${name} with (force)`));
  return Object.assign(new URL(POSTGRES_URL), { pathname: name }).href;
}

/** Lists a shop's keys in Redis. They are removed after the test file. */
export async function redisKeysOf(app) {
  const pattern = `${keyPrefix(await app.flags.secret('page_cache_secret'))}*`;
  const keys = () => withRedis((client) => client.keys(pattern));
  cleanUps.push(() => withRedis(async (client) => Promise.all((await keys()).map((key) => client.del(key)))));
  return keys;
}

export const DATABASES = [
  { name: 'SQLite', isMissing: false, environment: async () => ({}) },
  {
    name: 'PostgreSQL',
    isMissing: lacksPostgres,
    environment: async () => ({ VITRINE_DATABASE_URL: await newPostgresUrl() }),
  },
];

export const withSharedCache = (database) => ({
  name: `${database.name} and Redis`,
  isMissing: database.isMissing || lacksRedis,
  hasRedis: true,
  environment: async () => ({ ...(await database.environment()), VITRINE_REDIS_URL: REDIS_URL }),
});

export const PAIRS = [...DATABASES, ...DATABASES.map(withSharedCache)];
