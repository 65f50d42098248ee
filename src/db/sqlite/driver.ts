import { existsSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import type { CompiledQuery, DatabaseConnection, Driver, QueryResult } from 'kysely';
import { fail } from '../../diagnostics/diagnostic';
import { failAsBusy, failToStream, WRITE_WAIT_MS } from '../refusals';
import { Turns } from '../turns';
import { isUnflushed } from '../unflushed';
import { SqliteHandle } from './handle';

const RETRY_MS = 5;

/** SQLite's one writer. Its callers take turns, and wait for other processes without blocking the event loop. */
class Writer {
  private readonly turns = new Turns();
  private flushes = true;

  constructor(readonly handle: SqliteHandle) {
    handle.connection.pragma('busy_timeout = 0');
  }

  async begin(flushes = true): Promise<void> {
    await this.turns.take();
    try {
      this.setFlushing(flushes);
      const deadline = Date.now() + WRITE_WAIT_MS;
      while (!this.tryBegin()) {
        if (Date.now() > deadline) failAsBusy();
        await sleep(RETRY_MS);
      }
    } catch (cause) {
      this.turns.pass();
      throw cause;
    }
  }

  /** If this throws, the transaction is still open and must be rolled back. */
  commit(): void {
    this.handle.connection.exec('commit');
    this.turns.pass();
  }

  rollback(): void {
    try {
      if (this.handle.connection.inTransaction) this.handle.connection.exec('rollback');
    } finally {
      this.turns.pass();
    }
  }

  private setFlushing(flushes: boolean): void {
    if (flushes !== this.flushes) this.handle.connection.pragma(`synchronous = ${flushes ? 'FULL' : 'NORMAL'}`);
    this.flushes = flushes;
  }

  private tryBegin(): boolean {
    try {
      this.handle.connection.exec('begin immediate');
      return true;
    } catch (cause) {
      if (cause instanceof Error && 'code' in cause && String(cause.code).startsWith('SQLITE_BUSY')) return false;
      throw cause;
    }
  }
}

class Connection implements DatabaseConnection {
  isInTransaction = false;

  constructor(
    private readonly reader: SqliteHandle,
    readonly writer: Writer,
  ) {}

  async executeQuery<Row>(query: CompiledQuery): Promise<QueryResult<Row>> {
    if (this.isInTransaction) return this.writer.handle.run(query);
    if (this.reader.prepare(query.sql).readonly) return this.reader.run(query);
    await this.writer.begin(!isUnflushed(query));
    try {
      const result = this.writer.handle.run<Row>(query);
      this.writer.commit();
      return result;
    } catch (cause) {
      this.writer.rollback();
      throw cause;
    }
  }

  streamQuery(): never {
    return failToStream();
  }
}

/** Kysely's own driver has one connection, so a transaction would stall every page. Here reads never wait. */
export class SqliteDriver implements Driver {
  private handles?: { readonly reader: SqliteHandle; readonly writer: Writer };

  constructor(
    private readonly file: string,
    private readonly pragmas: readonly string[],
  ) {}

  async init(): Promise<void> {}

  async acquireConnection(): Promise<Connection> {
    if (!this.handles && !existsSync(this.file)) {
      fail('db/missing', 'This project has no database yet.', undefined, 'Run "vitrine init", or check --root.');
    }
    this.handles ??= {
      reader: new SqliteHandle(this.file),
      writer: new Writer(new SqliteHandle(this.file, this.pragmas)),
    };
    return new Connection(this.handles.reader, this.handles.writer);
  }

  async beginTransaction(connection: Connection): Promise<void> {
    await connection.writer.begin();
    connection.isInTransaction = true;
  }

  async commitTransaction(connection: Connection): Promise<void> {
    connection.writer.commit();
    connection.isInTransaction = false;
  }

  async rollbackTransaction(connection: Connection): Promise<void> {
    if (!connection.isInTransaction) return;
    connection.isInTransaction = false;
    connection.writer.rollback();
  }

  async releaseConnection(): Promise<void> {}

  async destroy(): Promise<void> {
    this.handles?.reader.connection.close();
    this.handles?.writer.handle.connection.close();
  }
}
