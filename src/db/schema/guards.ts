import { sql } from 'kysely';
import { DiagnosticError, fail, type Source } from '../../diagnostics/diagnostic';
import type { Queryable } from '../database';
import type { SchemaEngine } from './engine';
import type { SchemaPlan } from './plan';
import { converted, hasRows } from './statements';
import { type Column, named, originOf, type Table } from './table';

const PATCH_FIRST = 'Correct the rows with a data patch, and make this change in a later upgrade.';

async function losesInConversion(db: Queryable, engine: SchemaEngine, table: Table, from: Column, to: Column) {
  const thereAndBack = converted(engine, to, from, converted(engine, from, to));
  return hasRows(db, table, sql`${thereAndBack} is distinct from ${sql.id(from.name)}`).catch((cause) => {
    // PostgreSQL refuses a cast that SQLite would guess at.
    if (cause instanceof DiagnosticError) throw cause;
    return true;
  });
}

async function requireFit(db: Queryable, engine: SchemaEngine, earlier: Table, table: Table, column: Column) {
  const name = `${table.name}.${column.name}`;
  const origin = originOf(column, earlier);
  if (origin && origin.sqlType !== column.sqlType && (await losesInConversion(db, engine, earlier, origin, column))) {
    const message = `Making ${name} ${column.sqlType} would alter values of ${earlier.name}.${origin.name}.`;
    fail('schema/data-loss', message, column.source, PATCH_FIRST);
  }
  if (column.isNullable) return;
  if (origin?.isNullable && (await hasRows(db, earlier, sql`${sql.id(origin.name)} is null`)))
    fail('schema/refused', `${name} may not be null, but rows have no value for it.`, column.source, PATCH_FIRST);
  if (!origin && !column.isIdentity && column.default === undefined && (await hasRows(db, earlier))) {
    const remedy = 'Give it a default, or let it be null.';
    fail('schema/refused', `${name} may not be null, but the table already has rows.`, column.source, remedy);
  }
}

/** Refuses unless every value that stays comes through as it is. */
export async function requireValuesFit(db: Queryable, { engine, existing, tables }: SchemaPlan): Promise<void> {
  for (const { before, after, columns } of tables) {
    const earlier = before ?? named(existing, after?.migratesFrom);
    if (!earlier || !after) continue;
    for (const column of columns.added) await requireFit(db, engine, earlier, after, column);
  }
}

const asText = (column: string) => sql`cast(${sql.id(column)} as text)`;

function refuseDrop(what: string, source: Source | undefined, how: string): never {
  const remedy = `To rename it, give the new one onCreate="${how}". To discard its data, run "vitrine setup:upgrade --allow-data-loss".`;
  return fail('schema/data-loss', `Dropping the ${what} would lose data.`, source, remedy);
}

/** `heir` is the table that takes over from `before`: itself as declared now, or one that migrates from it. */
async function requireNoLostColumn(db: Queryable, before: Table, heir: Table): Promise<void> {
  for (const { name } of before.columns.filter((column) => !named(heir.columns, column.name))) {
    const successor = heir.columns.find(({ migratesFrom }) => migratesFrom === name);
    // Only a successor that is created now gets the values.
    if (successor && !named(before.columns, successor.name)) continue;
    const isUncopied = successor ? sql`${asText(successor.name)} is distinct from ${asText(name)}` : sql`true`;
    if (await hasRows(db, before, sql`${sql.id(name)} is not null and ${isUncopied}`))
      refuseDrop(`column ${before.name}.${name}`, heir.source, `migrateDataFrom(${name})`);
  }
}

/** Refuses to drop a table or column that holds anything which is not migrated. */
export async function requireNoDroppedData(db: Queryable, { existing, target, tables }: SchemaPlan): Promise<void> {
  for (const { name, before, after } of tables) {
    if (!before || !(await hasRows(db, before))) continue;
    const heir = after ?? target.find(({ migratesFrom }) => migratesFrom === name);
    if (!heir || (!after && named(existing, heir.name)))
      refuseDrop(`table ${name}`, heir?.source, `migrateDataFromAnotherTable(${name})`);
    await requireNoLostColumn(db, before, heir);
  }
}

/** A table that is kept may refer to what is being dropped. */
export function requireReferencesStay({ existing, target }: SchemaPlan): void {
  for (const table of target) {
    for (const { name, referenceTable, referenceColumn } of table.foreignKeys) {
      const isIn = (tables: readonly Table[]) => named(named(tables, referenceTable)?.columns, referenceColumn);
      if (!isIn(existing) || isIn(target)) continue;
      const message = `Cannot drop ${referenceTable}.${referenceColumn}: the key ${name} of ${table.name} refers to it.`;
      fail('schema/refused', message, table.source, 'Add that key to a whitelist too.');
    }
  }
}
