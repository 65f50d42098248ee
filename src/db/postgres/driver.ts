import type { CompiledQuery, DatabaseConnection, Driver, QueryResult } from 'kysely';
import type { Pool } from 'pg';
import { fail } from '../../diagnostics/diagnostic';
import { failToStream, WRITE_WAIT_MS } from '../refusals';
import { Turns } from '../turns';
import { Lease, openPool } from './pool';

const STATEMENT_MS = 10_000;
const STATEMENT_IN_TRANSACTION_MS = 600_000;
/** "vitr" in ASCII. */
const WRITER_LOCK = 0x76697472;

// The keep-alives free the lock within a minute if its holder's machine vanishes. The planner knows nothing of the rows
// that an open import has added, and would go on scanning tables that it believes to be tiny.
const BEGIN = `
  begin isolation level read committed;
  set local lock_timeout = ${WRITE_WAIT_MS};
  set local tcp_keepalives_idle = 20; set local tcp_keepalives_interval = 10; set local tcp_keepalives_count = 3;
  set local enable_seqscan = off; set local jit = off;
  select pg_advisory_xact_lock(${WRITER_LOCK})`;

/** Borrows from the pool only while it runs something, so that waiting writers cannot starve readers. */
class Connection implements DatabaseConnection {
  transaction?: Lease;

  constructor(readonly pool: Pool) {}

  async executeQuery<Row>({ sql, parameters }: CompiledQuery): Promise<QueryResult<Row>> {
    const { transaction } = this;
    const lease = transaction ?? (await Lease.take(this.pool, STATEMENT_MS));
    try {
      const { command, rows, rowCount } = await lease.run(sql, parameters);
      return command === 'SELECT' ? { rows } : { rows, numAffectedRows: BigInt(rowCount ?? 0) };
    } finally {
      if (!transaction) lease.giveBack();
    }
  }

  streamQuery(): never {
    return failToStream();
  }
}

/**
 * Transactions run one at a time across all machines, as they do in SQLite, so code that reads and then writes in one
 * needs no locks of its own. Single statements, which is all that carts use, never wait for that turn.
 */
export class PostgresDriver implements Driver {
  private pool?: Promise<Pool>;
  private readonly turns = new Turns();

  constructor(private readonly url: string) {}

  async init(): Promise<void> {}

  async acquireConnection(): Promise<Connection> {
    this.pool ??= openPool(this.url);
    return new Connection(await this.pool);
  }

  async beginTransaction(connection: Connection): Promise<void> {
    await this.turns.take();
    try {
      connection.transaction = await Lease.take(connection.pool, STATEMENT_IN_TRANSACTION_MS);
      await connection.transaction.run(BEGIN);
    } catch (cause) {
      if (connection.transaction) await this.rollbackTransaction(connection);
      else this.turns.pass();
      throw cause;
    }
  }

  async commitTransaction(connection: Connection): Promise<void> {
    // After a failed statement, PostgreSQL answers a commit by rolling back, with no error.
    if ((await this.end(connection, 'commit')) !== 'COMMIT')
      fail('db/rolled-back', 'Nothing was saved, because a statement in the transaction failed.');
  }

  async rollbackTransaction(connection: Connection): Promise<void> {
    // A lost connection rolls back by itself, and the error that led here says more.
    await this.end(connection, 'rollback').catch(() => {});
  }

  async releaseConnection(): Promise<void> {}

  async destroy(): Promise<void> {
    await (await this.pool)?.end();
  }

  private async end(connection: Connection, statement: string): Promise<string | undefined> {
    const { transaction } = connection;
    if (!transaction) return undefined;
    connection.transaction = undefined;
    try {
      return (await transaction.run(statement)).command;
    } finally {
      transaction.giveBack();
      this.turns.pass();
    }
  }
}
