import { type ColumnDefinitionBuilder, type CreateTableBuilder, sql } from 'kysely';
import type { Source } from '../../diagnostics/diagnostic';
import type { Queryable } from '../database';
import type { Column, ForeignKey, Index, Table } from './declaration';
import type { SchemaEngine } from './engine';

export interface SchemaChange {
  readonly description: string;
  readonly source: Source;
  apply(db: Queryable): Promise<unknown>;
}

function definitionOf(engine: SchemaEngine, column: Column) {
  const define = (start: ColumnDefinitionBuilder): ColumnDefinitionBuilder => {
    if (column.isIdentity) return engine.identity(start);
    const builder = column.isNullable ? start : start.notNull();
    if (column.default === undefined) return builder;
    return builder.defaultTo(column.default === 'CURRENT_TIMESTAMP' ? engine.now : column.default);
  };
  return [column.name, sql.raw(engine.typeOf(column)), define] as const;
}

function createTable(db: Queryable, engine: SchemaEngine, table: Table): Promise<void> {
  let builder: CreateTableBuilder<string, string> = db.schema.createTable(table.name);
  for (const column of table.columns) builder = builder.addColumn(...definitionOf(engine, column));
  if (table.primaryKey.length && !table.columns.some((column) => column.isIdentity)) {
    builder = builder.addPrimaryKeyConstraint(engine.fit(`${table.name}__primary`), [...table.primaryKey]);
  }
  for (const key of engine.addsForeignKeysLast ? [] : table.foreignKeys) {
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

function createIndex(db: Queryable, name: string, table: Table, index: Index): Promise<void> {
  const builder = db.schema
    .createIndex(name)
    .on(table.name)
    .columns([...index.columns]);
  return (index.isUnique ? builder.unique() : builder).execute();
}

/** Deferrable, so that a copy of a whole database can bring its rows in any order. */
const addForeignKey = (db: Queryable, name: string, table: Table, key: ForeignKey): Promise<void> =>
  db.schema
    .alterTable(table.name)
    .addForeignKeyConstraint(name, [key.column], key.referenceTable, [key.referenceColumn])
    .onDelete(key.onDelete)
    .deferrable()
    .execute();

/** What the database lacks. Changes only ever add, so none can lose data. */
export async function pendingChanges(
  db: Queryable,
  engine: SchemaEngine,
  tables: readonly Table[],
): Promise<SchemaChange[]> {
  const existing = new Set((await engine.existingNames.execute(db)).rows.map((row) => row.name));
  const changes: SchemaChange[] = [];
  const need = (name: string, kind: string, { source }: { source: Source }, apply: SchemaChange['apply']): void => {
    if (!existing.has(name)) changes.push({ description: `add ${kind} ${name}`, source, apply });
  };
  for (const table of tables) {
    need(table.name, 'table', table, (on) => createTable(on, engine, table));
    for (const column of existing.has(table.name) ? table.columns : []) {
      need(`${table.name}.${column.name}`, 'column', column, (on) =>
        on.schema
          .alterTable(table.name)
          .addColumn(...definitionOf(engine, column))
          .execute(),
      );
    }
    for (const index of table.indexes) {
      const name = engine.fit(index.name);
      need(name, 'index', index, (on) => createIndex(on, name, table, index));
    }
    for (const column of table.columns) {
      const name = engine.fit(`${table.name}__${column.isIdentity ? 'count' : 'touch'}_${column.name}`);
      const statements = engine.trigger(name, table, column);
      if (!statements.length) continue;
      need(name, 'trigger', column, async (on) => {
        for (const statement of statements) await statement.execute(on);
      });
    }
  }
  for (const table of engine.addsForeignKeysLast ? tables : []) {
    for (const key of table.foreignKeys) {
      const name = engine.fit(key.name);
      need(`${table.name}.${name}`, 'foreign key', key, (on) => addForeignKey(on, name, table, key));
    }
  }
  return changes;
}
