import { join } from 'node:path';
import { Kysely, SqliteAdapter, SqliteIntrospector, SqliteQueryCompiler } from 'kysely';
import type { Scope } from '../project/scope-config';
import { SqliteDriver } from './sqlite-driver';

/**
 * The row type of each table. A module adds its own:
 *
 * @example declare module 'vitrine' { interface Tables { acme_post: { post_id: Generated<number>; title: string } } }
 */
export interface Tables {
  core_config_data: { scope: Scope; scope_code: string; path: string; value: string };
  core_flag: { name: string; value: string };
  core_attempt: { subject: string; attempts: number; ends_at: number };
  cache_tag: { tag: string; version: number };
}

/** The database, or a transaction on it. */
export type Queryable = Kysely<Tables>;

export const databaseFile = (root: string): string => join(root, 'var/vitrine.sqlite');

/** The project's database, as a Kysely query builder. It connects at the first query. */
export class Database extends Kysely<Tables> {
  constructor(root: string) {
    super({
      dialect: {
        createDriver: () => new SqliteDriver(databaseFile(root)),
        createAdapter: () => new SqliteAdapter(),
        createQueryCompiler: () => new SqliteQueryCompiler(),
        createIntrospector: (db) => new SqliteIntrospector(db),
      },
    });
  }
}
