import { sql } from 'kysely';
import { DiagnosticError, fail, messageOf } from '../../diagnostics/diagnostic';
import type { Queryable } from '../database';
import { differs, type TableChange } from './changes';
import type { SchemaPlan } from './plan';
import { copyRows, hasRows } from './statements';
import { type ForeignKey, named, type Part, type Table } from './table';
import { triggersOf } from './target';

type Phase = (db: Queryable, plan: SchemaPlan, change: TableChange) => Promise<void>;

async function attempt(action: string, { name, source }: Part, work: Promise<unknown> | undefined): Promise<void> {
  await work?.catch((cause) => {
    if (cause instanceof DiagnosticError) throw cause;
    fail('schema/refused', `Cannot ${action} ${name}: ${messageOf(cause)}.`, source);
  });
}

const dropForeignKeys: Phase = async (db, { engine }, { before, foreignKeys }) => {
  if (!before) return;
  for (const key of foreignKeys.removed)
    await attempt('drop foreign key', key, engine.foreignKeys?.drop(db, before, key));
};

const dropIndexesAndTriggers: Phase = async (db, { engine }, { indexes, triggers }) => {
  for (const index of indexes.removed) await attempt('drop index', index, db.schema.dropIndex(index.name).execute());
  for (const trigger of triggers.removed) await attempt('drop trigger', trigger, engine.dropTrigger(db, trigger.name));
};

const createTables: Phase = async (db, { engine }, { before, after }) => {
  if (after && !before) await attempt('add table', after, engine.createTable(db, after));
};

const alterTables: Phase = async (db, { engine }, { before, after, columns, primaryKey, foreignKeys }) => {
  const isAltered = differs(columns) || differs(primaryKey) || (!engine.foreignKeys && differs(foreignKeys));
  if (before && after && isAltered) await attempt('change table', after, engine.alterTable(db, before, after));
};

const addTriggers: Phase = async (db, { engine }, { after, triggers }) => {
  if (!after) return;
  for (const trigger of triggersOf(engine, after).filter(({ name }) => named(triggers.added, name)))
    await attempt('add trigger', trigger, engine.createTrigger(db, trigger.name, after, trigger.column));
};

const addIndexes: Phase = async (db, _plan, { name, indexes }) => {
  for (const index of indexes.added) {
    const builder = db.schema
      .createIndex(index.name)
      .on(name)
      .columns([...index.columns]);
    await attempt('add index', index, (index.isUnique ? builder.unique() : builder).execute());
  }
};

/** The old table is copied as it was, so this comes before any table is altered. */
const fillNewTables: Phase = async (db, plan, change) => {
  const { before, after } = change;
  if (before || !after) return;
  await addTriggers(db, plan, change);
  const earlier = named(plan.existing, after.migratesFrom);
  if (earlier) await attempt('fill table', after, copyRows(db, plan.engine, earlier, after));
};

const addTriggersToOldTables: Phase = async (db, plan, change) => change.before && addTriggers(db, plan, change);

async function requireNoOrphans(db: Queryable, table: Table, key: ForeignKey): Promise<void> {
  const own = sql.id(table.name, key.column);
  const parents = sql`select 1 from ${sql.id(key.referenceTable)} as __parent where __parent.${sql.id(key.referenceColumn)} = ${own}`;
  if (await hasRows(db, table, sql`${own} is not null and not exists (${parents})`))
    throw new Error(`rows of ${table.name} name a row that ${key.referenceTable} lacks`);
}

const addForeignKeys: Phase = async (db, { engine }, { after, foreignKeys }) => {
  if (!after) return;
  for (const key of foreignKeys.added) {
    await attempt('add foreign key', key, requireNoOrphans(db, after, key));
    await attempt('add foreign key', key, engine.foreignKeys?.add(db, after, key));
  }
};

const dropTables: Phase = async (db, _plan, { before, after }) => {
  if (before && !after) await attempt('drop table', before, db.schema.dropTable(before.name).execute());
};

/** Each runs for all tables before the next begins, so that tables may refer to each other in any order. */
const PHASES = [
  dropForeignKeys,
  dropIndexesAndTriggers,
  createTables,
  fillNewTables,
  alterTables,
  addTriggersToOldTables,
  addIndexes,
  addForeignKeys,
  dropTables,
];

export async function applyPlan(db: Queryable, plan: SchemaPlan): Promise<void> {
  for (const phase of PHASES) for (const change of plan.tables) await phase(db, plan, change);
}
