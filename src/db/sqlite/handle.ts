import type Sqlite from 'better-sqlite3';
import type { CompiledQuery, QueryResult } from 'kysely';
import { LRUCache } from 'lru-cache';
import { openSqlite } from './open';

const PREPARED_STATEMENTS = 300;

/** One open SQLite connection, which keeps its prepared statements. */
export class SqliteHandle {
  readonly connection: Sqlite.Database;
  private readonly statements = new LRUCache<string, Sqlite.Statement>({ max: PREPARED_STATEMENTS });

  constructor(file: string, pragmas: readonly string[] = []) {
    this.connection = openSqlite(file);
    this.connection.pragma('journal_mode = WAL');
    // Anything less can lose an acknowledged write in a power cut.
    this.connection.pragma('synchronous = FULL');
    this.connection.pragma('foreign_keys = ON');
    for (const pragma of pragmas) this.connection.pragma(pragma);
  }

  prepare(sql: string): Sqlite.Statement {
    let statement = this.statements.get(sql);
    if (!statement) {
      statement = this.connection.prepare(sql);
      this.statements.set(sql, statement);
    }
    return statement;
  }

  run<Row>({ sql, parameters }: CompiledQuery): QueryResult<Row> {
    const statement = this.prepare(sql);
    if (statement.reader) return { rows: statement.all(parameters) as Row[] };
    const { changes, lastInsertRowid } = statement.run(parameters);
    return { rows: [], numAffectedRows: BigInt(changes), insertId: BigInt(lastInsertRowid) };
  }
}
