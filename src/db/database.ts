import { join } from 'node:path';
import {
  type Dialect,
  Kysely,
  PostgresAdapter,
  PostgresIntrospector,
  SqliteAdapter,
  SqliteIntrospector,
  SqliteQueryCompiler,
} from 'kysely';
import type { Scope } from '../project/scope-config';
import { TolerantCompiler } from './postgres/compiler';
import { PostgresDriver } from './postgres/driver';
import { SqliteDriver } from './sqlite/driver';
import { markAsUnflushed } from './unflushed';

/**
 * The row type of each table. A module adds its own:
 *
 * @example declare module 'vitrine' { interface Tables { acme_post: { post_id: Generated<number>; title: string } } }
 */
export interface Tables {
  core_config_data: { scope: Scope; scope_code: string; path: string; value: string };
  core_flag: { name: string; value: string };
  core_attempt: { subject: string; attempts: number; ends_at: number };
  patch_list: { patch_name: string };
  cache_tag: { tag: string; version: number };
}

/** The database, or a transaction on it. */
export type Queryable = Kysely<Tables>;

export type QueryListener = (sql: string, milliseconds: number) => void;

export const databaseFile = (root: string): string => join(root, 'var/vitrine.sqlite');

const sqlite = (file: string, pragmas: readonly string[] = []): Dialect => ({
  createDriver: () => new SqliteDriver(file, pragmas),
  createAdapter: () => new SqliteAdapter(),
  createQueryCompiler: () => new SqliteQueryCompiler(),
  createIntrospector: (db) => new SqliteIntrospector(db),
});

const postgres = (url: string): Dialect => ({
  createDriver: () => new PostgresDriver(url),
  createAdapter: () => new PostgresAdapter(),
  createQueryCompiler: () => new TolerantCompiler(),
  createIntrospector: (db) => new PostgresIntrospector(db),
});

/** A connection on which a table can be dropped and replaced without effect on the tables and views that name it. */
export const openSqliteForUpgrade = (file: string): Queryable =>
  new Kysely({ dialect: sqlite(file, ['foreign_keys = OFF', 'legacy_alter_table = ON']) });

/** The project's database, as a Kysely query builder. It connects at the first query. */
export class Database extends Kysely<Tables> {
  readonly engine: 'sqlite' | 'postgres';
  /** The file, or the server and name without the user and password. */
  readonly location: string;

  constructor(root: string, postgresUrl?: string, onQuery?: QueryListener) {
    super({
      dialect: postgresUrl ? postgres(postgresUrl) : sqlite(databaseFile(root)),
      log: onQuery && ((event) => onQuery(event.query.sql, event.queryDurationMillis)),
    });
    this.engine = postgresUrl ? 'postgres' : 'sqlite';
    this.location = postgresUrl?.replace(/^.*@|^\w+:\/\//, '').replace(/\?.*/, '') ?? databaseFile(root);
  }

  /** For single statements that a power cut may undo. SQLite then does not stall the process to wait for the disk. */
  unflushed(): Queryable {
    return this.withPlugin(markAsUnflushed);
  }
}
