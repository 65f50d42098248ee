import { hash } from 'node:crypto';
import { type RawBuilder, sql } from 'kysely';
import { type Column, MAX_NAME_LENGTH, type Table } from '../schema/declaration';
import type { SchemaEngine } from '../schema/engine';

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
  const sequence = sql`pg_get_serial_sequence(${sql.lit(`"${table.name}"`)}, ${sql.lit(column.name)})`;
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
  existingNames: sql`
    with own as (
      select pg_class.oid, relname, relkind from pg_class join pg_namespace on pg_namespace.oid = relnamespace
      where nspname = current_schema()
    )
    select relname::text as name from own
    union all select relname || '.' || attname from own join pg_attribute on attrelid = own.oid where relkind = 'r'
    union all select relname || '.' || conname from own join pg_constraint on conrelid = own.oid
    union all select tgname::text from own join pg_trigger on tgrelid = own.oid`,
  now,
  addsForeignKeysLast: true,
  typeOf: ({ sqlType }) => TYPES[sqlType] ?? sqlType,
  identity: (column) => column.primaryKey().generatedByDefaultAsIdentity(),

  fit: (name) =>
    name.length > MAX_NAME_LENGTH
      ? name.slice(0, MAX_NAME_LENGTH - HASH_LENGTH) + hash('sha1', name).slice(0, HASH_LENGTH)
      : name,

  trigger(name, table, column) {
    if (column.isIdentity) return skipGivenIds(name, table, column);
    return column.touchesOnUpdate ? touchOnUpdate(name, table, column) : [];
  },
};
