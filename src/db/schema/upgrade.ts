import { appendFileSync, existsSync, mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { sql } from 'kysely';
import { fail } from '../../diagnostics/diagnostic';
import type { Project } from '../../project/project';
import { type Database, openSqliteForUpgrade, type Queryable } from '../database';
import { postgresSchema } from '../postgres/schema';
import { sqliteSchema } from '../sqlite/schema';
import type { SchemaChange } from './changes';
import { planSchema, type SchemaPlan } from './plan';

const ENGINES = { sqlite: sqliteSchema, postgres: postgresSchema };

export interface UpgradeOptions {
  /** Tries every change, and then rolls back. */
  readonly dryRun?: boolean;
  /** Drops what a whitelist allows even if it holds data. */
  readonly allowDataLoss?: boolean;
}

function createFile(file: string): void {
  mkdirSync(dirname(file), { recursive: true });
  // Closing any descriptor of an open database would drop this process's locks on it.
  if (!existsSync(file)) appendFileSync(file, '');
}

export const schemaPlanOf = (project: Project, db: Database): Promise<SchemaPlan> =>
  planSchema(project, db, ENGINES[db.engine]);

export async function hasTable(db: Database, name: string): Promise<boolean> {
  if (db.engine === 'sqlite' && !existsSync(db.location)) return false;
  return (await ENGINES[db.engine].introspection.columns.execute(db)).rows.some(({ owner }) => owner === name);
}

async function carryOut(transaction: Queryable, plan: SchemaPlan, { allowDataLoss }: UpgradeOptions): Promise<void> {
  const guards = await import('./guards');
  const { applyPlan } = await import('./apply');
  guards.requireReferencesStay(plan);
  if (!allowDataLoss) await guards.requireNoDroppedData(transaction, plan);
  await guards.requireValuesFit(transaction, plan);
  await applyPlan(transaction, plan);
}

/** Brings the database to db_schema.xml, all or nothing. Of several upgrades at once, the first does the work. */
export async function upgradeSchema(
  project: Project,
  db: Database,
  options: UpgradeOptions = {},
): Promise<readonly SchemaChange[]> {
  if (db.engine === 'sqlite' && !options.dryRun) createFile(db.location);
  if (!(await schemaPlanOf(project, db)).changes.length) return [];
  const own = db.engine === 'sqlite' ? openSqliteForUpgrade(db.location) : undefined;
  try {
    return await (own ?? db).transaction().execute(async (transaction) => {
      const plan = await planSchema(project, transaction, ENGINES[db.engine]);
      if (options.dryRun) await sql`savepoint dry_run`.execute(transaction);
      await carryOut(transaction, plan, options);
      if (options.dryRun) await sql`rollback to savepoint dry_run`.execute(transaction);
      return plan.changes;
    });
  } finally {
    await own?.destroy();
  }
}

/** Pending drops do not count, so that new code can run before an upgrade takes away what the old code needs. */
export async function requireCurrentSchema(project: Project, db: Database): Promise<void> {
  const first = (await schemaPlanOf(project, db)).changes.find(({ isDrop }) => !isDrop);
  if (!first) return;
  const message = `The database is behind db_schema.xml: it needs to ${first.description}.`;
  fail('schema/outdated', message, first.source, 'Run "vitrine setup:upgrade".');
}
