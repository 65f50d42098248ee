import type { RawBuilder } from 'kysely';
import type { Queryable } from '../database';
import type { Column, ForeignKey, Table } from './table';

interface Owned {
  readonly owner: string;
  readonly name: string;
}

interface ColumnRow extends Owned {
  readonly sqlType: string;
  readonly isRequired: number;
  readonly isIdentity: number;
  readonly defaultSql: string | null;
  /** Its place in the primary key, from 1; otherwise 0. */
  readonly keyPosition: number;
}

export type ForeignKeyRow = Owned & ForeignKey;

/** Queries for the whole schema at once. Lists of columns are joined by commas. */
export interface Introspection {
  readonly columns: RawBuilder<ColumnRow>;
  readonly indexes: RawBuilder<Owned & { columns: string | null; isUnique: number }>;
  readonly triggers: RawBuilder<Owned>;
  foreignKeys(db: Queryable): Promise<ForeignKeyRow[]>;
}

function defaultOf(text: string | null): Pick<Column, 'default' | 'defaultSql'> {
  if (text === null) return {};
  if (/^(current_timestamp$|to_char\(\(statement_timestamp\(\))/i.test(text)) return { default: 'CURRENT_TIMESTAMP' };
  const [, quoted, number] = /^(?:'((?:[^']|'')*)'(?:::[\w ]+)?|(-?[\d.]+))$/.exec(text) ?? [];
  const value = quoted?.replaceAll("''", "'") ?? number;
  return value === undefined ? { defaultSql: text } : { default: value };
}

function byOwner<Row extends Owned>(rows: readonly Row[]): Map<string, Row[]> {
  const groups = new Map<string, Row[]>();
  for (const row of rows) groups.set(row.owner, [...(groups.get(row.owner) ?? []), row]);
  return groups;
}

/** The tables as the database has them, whoever made them. */
export async function existingTables(db: Queryable, queries: Introspection): Promise<Table[]> {
  const columns = byOwner((await queries.columns.execute(db)).rows);
  const indexes = byOwner((await queries.indexes.execute(db)).rows);
  const foreignKeys = byOwner(await queries.foreignKeys(db));
  const triggers = byOwner((await queries.triggers.execute(db)).rows);
  return Array.from(columns, ([name, rows]) => ({
    name,
    columns: rows.map((row) => ({
      name: row.name,
      sqlType: row.sqlType,
      isNullable: !row.isRequired && !row.isIdentity,
      isIdentity: Boolean(row.isIdentity),
      ...defaultOf(row.defaultSql),
    })),
    primaryKey: rows
      .filter((row) => row.keyPosition)
      .sort((a, b) => a.keyPosition - b.keyPosition)
      .map((row) => row.name),
    indexes: (indexes.get(name) ?? []).map((row) => ({
      name: row.name,
      columns: row.columns?.split(',') ?? [],
      isUnique: Boolean(row.isUnique),
    })),
    foreignKeys: foreignKeys.get(name) ?? [],
    triggers: triggers.get(name) ?? [],
  }));
}
