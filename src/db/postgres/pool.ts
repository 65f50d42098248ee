import type { Pool, PoolClient, QueryConfig, QueryResult } from 'pg';
import { failAsUnavailable, failQuery, isOutage } from './failures';
import { toParameter, typesLikeSqlite } from './values';

const CONNECTIONS = 10;
const CONNECT_MS = 5000;
const KEEP_ALIVE_MS = 10_000;

const ignore = (): void => {};

export async function openPool(url: string): Promise<Pool> {
  const { default: pg } = await import('pg');
  const pool = new pg.Pool({
    connectionString: url,
    fallback_application_name: 'vitrine',
    max: CONNECTIONS,
    connectionTimeoutMillis: CONNECT_MS,
    keepAlive: true,
    keepAliveInitialDelayMillis: KEEP_ALIVE_MS,
    types: typesLikeSqlite(pg.types),
  });
  // An error event without a listener would end the process. The query that meets the failure reports it.
  return pool.on('error', ignore).on('connect', (client) => client.on('error', ignore));
}

/** A connection on loan from the pool. */
export class Lease {
  private isBroken = false;

  private constructor(
    private readonly client: PoolClient,
    private readonly timeoutMs: number,
  ) {}

  /** A query that gets no answer within `timeoutMs` counts as an outage. */
  static async take(pool: Pool, timeoutMs: number): Promise<Lease> {
    try {
      return new Lease(await pool.connect(), timeoutMs);
    } catch (cause) {
      return failAsUnavailable(cause);
    }
  }

  async run(text: string, parameters: readonly unknown[] = []): Promise<QueryResult> {
    if (this.isBroken) failAsUnavailable('the connection was lost');
    const query: QueryConfig & { query_timeout: number } = {
      text,
      values: parameters.map(toParameter),
      query_timeout: this.timeoutMs,
    };
    try {
      return await this.client.query(query);
    } catch (cause) {
      this.isBroken = isOutage(cause);
      return failQuery(cause);
    }
  }

  giveBack(): void {
    this.client.release(this.isBroken);
  }
}
