import { type ColumnDefinitionBuilder, type CreateTableBuilder, type RawBuilder, sql } from 'kysely';
import type { Queryable } from '../database';
import type { SchemaEngine } from './engine';
import { type Column, originOf, type Table } from './table';

export function defaultSqlOf(engine: SchemaEngine, column: Column): RawBuilder<unknown> | undefined {
  if (column.default === undefined) return column.defaultSql ? sql`(${sql.raw(column.defaultSql)})` : undefined;
  return column.default === 'CURRENT_TIMESTAMP' ? engine.now : sql.lit(column.default);
}

/** The arguments of Kysely's `addColumn`. */
export function definitionOf(engine: SchemaEngine, column: Column) {
  const define = (start: ColumnDefinitionBuilder): ColumnDefinitionBuilder => {
    if (column.isIdentity) return engine.identity(start);
    const builder = column.isNullable ? start : start.notNull();
    const fallback = defaultSqlOf(engine, column);
    return fallback ? builder.defaultTo(fallback) : builder;
  };
  return [column.name, sql.raw(engine.typeOf(column)), define] as const;
}

export function tableWithColumns(
  db: Queryable,
  engine: SchemaEngine,
  table: Table,
): CreateTableBuilder<string, string> {
  let builder: CreateTableBuilder<string, string> = db.schema.createTable(table.name);
  for (const column of table.columns) builder = builder.addColumn(...definitionOf(engine, column));
  return builder;
}

/** A value of one column in the type of another. Nothing converts to or from bytes. */
export function converted(
  engine: SchemaEngine,
  from: Column,
  to: Column,
  value: RawBuilder<unknown> = sql.id(from.name),
) {
  if (from.sqlType === to.sqlType) return value;
  const type = sql.raw(engine.typeOf(to).replace(/ collate .*/, ''));
  return sql`cast(${[from.sqlType, to.sqlType].includes('blob') ? sql`null` : value} as ${type})`;
}

export async function copyRows(db: Queryable, engine: SchemaEngine, from: Table, to: Table): Promise<void> {
  const pairs = to.columns.flatMap((column) => {
    const origin = originOf(column, from);
    return origin ? [{ name: sql.id(column.name), value: converted(engine, origin, column) }] : [];
  });
  if (!pairs.length) return;
  await sql`
    insert into ${sql.id(to.name)} (${sql.join(pairs.map(({ name }) => name))})
    select ${sql.join(pairs.map(({ value }) => value))} from ${sql.id(from.name)}`.execute(db);
}

export async function hasRows(
  db: Queryable,
  table: Table,
  condition: RawBuilder<unknown> = sql`true`,
): Promise<boolean> {
  return (await sql`select 1 from ${sql.id(table.name)} where ${condition} limit 1`.execute(db)).rows.length > 0;
}
