import { type Kysely, sql } from 'kysely';
import { fail } from '../diagnostics/diagnostic';
import type { Project } from '../project/project';
import { inBatches } from './batches';
import type { Database, Queryable } from './database';
import { declaredTables } from './schema/declaration';
import type { Table } from './schema/table';
import { requireCurrentSchema, upgradeSchema } from './schema/upgrade';

type Row = Record<string, unknown>;

const ROWS_PER_READ = 250;
const MAX_PARAMETERS = 30_000;

const untyped = (db: Queryable) => db as unknown as Kysely<Record<string, Row>>;

async function copyTable(from: Queryable, to: Queryable, { name, columns }: Table): Promise<number> {
  const page = untyped(from)
    .selectFrom(name)
    .select([...columns.map((column) => column.name), 'rowid as __rowid'])
    .orderBy('rowid')
    .limit(ROWS_PER_READ);
  let count = 0;
  let rows: Row[] = await page.execute();
  while (rows.length) {
    const values = rows.map(({ __rowid, ...row }) => row);
    for (const batch of inBatches(values, Math.floor(MAX_PARAMETERS / columns.length)))
      await untyped(to).insertInto(name).values(batch).execute();
    count += rows.length;
    rows = await page.where('rowid', '>', rows.at(-1)?.__rowid).execute();
  }
  return count;
}

async function requireEmpty(db: Queryable, { name }: Table): Promise<void> {
  if (!(await untyped(db).selectFrom(name).selectAll().limit(1).executeTakeFirst())) return;
  const remedy = 'Copy into a new database, before any server has used it.';
  fail('db/not-empty', `The table ${name} in PostgreSQL already has rows, so nothing was copied.`, undefined, remedy);
}

/** Copies every declared table from SQLite to an empty PostgreSQL database, all or nothing. Gives the number of rows. */
export async function copyDatabase(project: Project, sqlite: Database, postgres: Database): Promise<number> {
  await requireCurrentSchema(project, sqlite);
  await upgradeSchema(project, postgres);
  const tables = declaredTables(project);
  // The transaction on SQLite keeps writers out, so that the copy is of one moment.
  return sqlite.transaction().execute((from) =>
    postgres.transaction().execute(async (to) => {
      for (const table of tables) await requireEmpty(to, table);
      await sql`set constraints all deferred`.execute(to);
      let count = 0;
      for (const table of tables) count += await copyTable(from, to, table);
      return count;
    }),
  );
}
