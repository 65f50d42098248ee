import { type ColumnDefinitionBuilder, type CreateTableBuilder, sql } from 'kysely';
import type { Source } from '../../diagnostics/diagnostic';
import type { Queryable } from '../database';
import type { Column, Index, Table } from './declaration';

export interface SchemaChange {
  readonly description: string;
  readonly source: Source;
  apply(db: Queryable): Promise<unknown>;
}

const defineColumn =
  (column: Column) =>
  (start: ColumnDefinitionBuilder): ColumnDefinitionBuilder => {
    if (column.isIdentity) return start.primaryKey().autoIncrement();
    const builder = column.isNullable ? start : start.notNull();
    if (column.default === undefined) return builder;
    return builder.defaultTo(column.default === 'CURRENT_TIMESTAMP' ? sql`current_timestamp` : column.default);
  };

function createTable(db: Queryable, table: Table): Promise<void> {
  let builder: CreateTableBuilder<string, string> = db.schema.createTable(table.name);
  for (const column of table.columns)
    builder = builder.addColumn(column.name, sql.raw(column.sqlType), defineColumn(column));
  if (table.primaryKey.length && !table.columns.some((column) => column.isIdentity)) {
    builder = builder.addPrimaryKeyConstraint(`${table.name}__primary`, [...table.primaryKey]);
  }
  for (const { name, column, referenceTable, referenceColumn, onDelete } of table.foreignKeys) {
    builder = builder.addForeignKeyConstraint(name, [column], referenceTable, [referenceColumn], (key) =>
      key.onDelete(onDelete),
    );
  }
  return builder.execute();
}

function createIndex(db: Queryable, table: Table, index: Index): Promise<void> {
  const builder = db.schema
    .createIndex(index.name)
    .on(table.name)
    .columns([...index.columns]);
  return (index.isUnique ? builder.unique() : builder).execute();
}

const triggerName = (table: Table, column: Column): string => `${table.name}__touch_${column.name}`;

function createTouchTrigger(db: Queryable, table: Table, column: Column): Promise<unknown> {
  const [tableName, columnName] = [sql.id(table.name), sql.id(column.name)];
  return sql`
    create trigger ${sql.id(triggerName(table, column))} after update on ${tableName}
    when new.${columnName} is old.${columnName}
    begin update ${tableName} set ${columnName} = current_timestamp where rowid = new.rowid; end
  `.execute(db);
}

/** What the database lacks. Changes only ever add, so none can lose data. */
export async function pendingChanges(db: Queryable, tables: readonly Table[]): Promise<SchemaChange[]> {
  const { rows } = await sql<{ name: string }>`
    select name from sqlite_master
    union all
    select owner.name || '.' || field.name from sqlite_master owner, pragma_table_info(owner.name) field
    where owner.type = 'table'
  `.execute(db);
  const existing = new Set(rows.map((row) => row.name));
  const changes: SchemaChange[] = [];
  const need = (name: string, kind: string, { source }: { source: Source }, apply: SchemaChange['apply']): void => {
    if (!existing.has(name)) changes.push({ description: `add ${kind} ${name}`, source, apply });
  };
  for (const table of tables) {
    need(table.name, 'table', table, (on) => createTable(on, table));
    for (const column of existing.has(table.name) ? table.columns : []) {
      need(`${table.name}.${column.name}`, 'column', column, (on) =>
        on.schema
          .alterTable(table.name)
          .addColumn(column.name, sql.raw(column.sqlType), defineColumn(column))
          .execute(),
      );
    }
    for (const index of table.indexes) need(index.name, 'index', index, (on) => createIndex(on, table, index));
    for (const column of table.columns.filter(({ touchesOnUpdate }) => touchesOnUpdate)) {
      need(triggerName(table, column), 'trigger', column, (on) => createTouchTrigger(on, table, column));
    }
  }
  return changes;
}
