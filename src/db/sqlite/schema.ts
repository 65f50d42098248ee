import { sql } from 'kysely';
import type { Queryable } from '../database';
import { compareTables, differs } from '../schema/changes';
import type { SchemaEngine } from '../schema/engine';
import { copyRows, definitionOf, tableWithColumns } from '../schema/statements';
import type { Column, Table } from '../schema/table';
import { sqliteIntrospection } from './introspection';

function createTable(db: Queryable, table: Table, name = table.name): Promise<void> {
  let builder = tableWithColumns(db, sqliteSchema, { ...table, name });
  if (table.primaryKey.length && !table.columns.some((column) => column.isIdentity))
    builder = builder.addPrimaryKeyConstraint(`${table.name}__primary`, [...table.primaryKey]);
  for (const key of table.foreignKeys) {
    builder = builder.addForeignKeyConstraint(
      key.name,
      [key.column],
      key.referenceTable,
      [key.referenceColumn],
      (own) => own.onDelete(key.onDelete),
    );
  }
  return builder.execute();
}

/** SQLite can alter little, so the rows move to a new table. Foreign keys must be off, or the drop would cascade. */
async function rebuildTable(db: Queryable, before: Table, after: Table): Promise<void> {
  const { name } = before;
  const draft = `${name}__draft`;
  const { rows: attached } = await sql<{ sql: string }>`
    select sql from sqlite_master where tbl_name = ${name} and type != 'table' and sql is not null`.execute(db);
  await createTable(db, after, draft);
  // The ids of deleted rows must not be given out again.
  if (after.columns.some((column) => column.isIdentity))
    await sql`insert into sqlite_sequence select ${draft}, seq from sqlite_sequence where name = ${name}`.execute(db);
  await copyRows(db, sqliteSchema, before, { ...after, name: draft });
  await db.schema.dropTable(name).execute();
  await db.schema.alterTable(draft).renameTo(name).execute();
  for (const statement of attached) await sql.raw(statement.sql).execute(db);
}

const canBeAppended = (column: Column): boolean =>
  !column.migratesFrom && (column.default === undefined ? column.isNullable : column.default !== 'CURRENT_TIMESTAMP');

async function alterTable(db: Queryable, before: Table, after: Table): Promise<void> {
  for (const { columns, primaryKey, foreignKeys } of compareTables([before], [after])) {
    if (columns.removed.length || differs(primaryKey) || differs(foreignKeys) || !columns.added.every(canBeAppended))
      return rebuildTable(db, before, after);
    const table = db.schema.alterTable(after.name);
    for (const column of columns.added) await table.addColumn(...definitionOf(sqliteSchema, column)).execute();
  }
}

export const sqliteSchema: SchemaEngine = {
  introspection: sqliteIntrospection,
  now: sql`current_timestamp`,
  typeOf: (column) => column.sqlType,
  fit: (name) => name,
  identity: (column) => column.primaryKey().autoIncrement(),
  triggerKindOf: (column) => (column.touchesOnUpdate ? 'touch' : undefined),
  createTable,
  alterTable,

  async createTrigger(db, name, table, column) {
    const [tableName, columnName] = [sql.id(table.name), sql.id(column.name)];
    await sql`
      create trigger ${sql.id(name)} after update on ${tableName}
      when new.${columnName} is old.${columnName}
      begin update ${tableName} set ${columnName} = current_timestamp where rowid = new.rowid; end`.execute(db);
  },

  async dropTrigger(db, name) {
    await sql`drop trigger ${sql.id(name)}`.execute(db);
  },
};
