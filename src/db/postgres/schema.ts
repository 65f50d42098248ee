import { hash } from 'node:crypto';
import { type RawBuilder, sql } from 'kysely';
import type { SchemaEngine } from '../schema/engine';
import { tableWithColumns } from '../schema/statements';
import { type Column, MAX_NAME_LENGTH, type Table } from '../schema/table';
import { alterTable, sequenceOf } from './alter-table';
import { postgresIntrospection } from './introspection';

const HASH_LENGTH = 8;

/** The nearest to what SQLite keeps: 64-bit numbers, and text that sorts by its bytes in any locale. */
const TYPES: Readonly<Record<string, string>> = {
  integer: 'bigint',
  real: 'double precision',
  text: 'text collate "C"',
  blob: 'bytea',
};

const now = sql`to_char(statement_timestamp() at time zone 'UTC', 'YYYY-MM-DD HH24:MI:SS')`;

const triggerFunction = (name: string, body: RawBuilder<unknown>): RawBuilder<unknown> =>
  sql`create or replace function ${sql.id(name)}() returns trigger language plpgsql as $$ begin ${body} end $$`;

function touchOnUpdate(name: string, table: Table, column: Column): RawBuilder<unknown>[] {
  const field = sql.id(column.name);
  return [
    triggerFunction(name, sql`new.${field} = ${now}; return new;`),
    sql`
      create trigger ${sql.id(name)} before update on ${sql.id(table.name)} for each row
      when (new.${field} is not distinct from old.${field}) execute function ${sql.id(name)}()`,
  ];
}

/** A sequence does not notice rows that bring their own ids, and would later give the same ones out. */
function skipGivenIds(name: string, table: Table, column: Column): RawBuilder<unknown>[] {
  const sequence = sequenceOf(table, column);
  const highest = sql`max(${sql.id(column.name)})`;
  return [
    triggerFunction(
      name,
      sql`
        perform setval(${sequence}, ${highest}) from added
        having ${highest} > coalesce(pg_sequence_last_value(${sequence}), 0);
        return null;`,
    ),
    sql`
      create trigger ${sql.id(name)} after insert on ${sql.id(table.name)} referencing new table as added
      for each statement execute function ${sql.id(name)}()`,
  ];
}

export const postgresSchema: SchemaEngine = {
  introspection: postgresIntrospection,
  now,
  typeOf: ({ sqlType }) => TYPES[sqlType] ?? sqlType,
  identity: (column) => column.generatedByDefaultAsIdentity(),

  fit: (name) =>
    name.length > MAX_NAME_LENGTH
      ? name.slice(0, MAX_NAME_LENGTH - HASH_LENGTH) + hash('sha1', name).slice(0, HASH_LENGTH)
      : name,

  triggerKindOf(column) {
    if (column.isIdentity) return 'count';
    return column.touchesOnUpdate ? 'touch' : undefined;
  },

  createTable(db, table) {
    const builder = tableWithColumns(db, this, table);
    if (!table.primaryKey.length) return builder.execute();
    return builder.addPrimaryKeyConstraint(this.fit(`${table.name}__primary`), [...table.primaryKey]).execute();
  },

  alterTable: (db, before, after) => alterTable(db, postgresSchema, before, after),

  async createTrigger(db, name, table, column) {
    const statements = (column.isIdentity ? skipGivenIds : touchOnUpdate)(name, table, column);
    for (const statement of statements) await statement.execute(db);
  },

  async dropTrigger(db, name) {
    // A trigger that was made by hand has no such function, and goes with its table.
    await sql`drop function if exists ${sql.id(name)}() cascade`.execute(db);
  },

  foreignKeys: {
    // Deferrable, so that a copy of a whole database can bring its rows in any order.
    add: (db, table, key) =>
      db.schema
        .alterTable(table.name)
        .addForeignKeyConstraint(key.name, [key.column], key.referenceTable, [key.referenceColumn])
        .onDelete(key.onDelete)
        .deferrable()
        .execute(),
    drop: (db, table, key) => db.schema.alterTable(table.name).dropConstraint(key.name).execute(),
  },
};
