import { appendFileSync, existsSync, mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { fail, messageOf } from '../../diagnostics/diagnostic';
import type { Project } from '../../project/project';
import type { Database } from '../database';
import { postgresSchema } from '../postgres/schema';
import { sqliteSchema } from '../sqlite/schema';
import { pendingChanges, type SchemaChange } from './changes';
import { declaredTables } from './declaration';

const ENGINES = { sqlite: sqliteSchema, postgres: postgresSchema };

function createFile(file: string): void {
  mkdirSync(dirname(file), { recursive: true });
  // Closing any descriptor of an open database would drop this process's locks on it.
  if (!existsSync(file)) appendFileSync(file, '');
}

/** Adds what db_schema.xml declares, all or nothing. Of several upgrades at once, the first does the work. */
export async function upgradeSchema(project: Project, db: Database): Promise<SchemaChange[]> {
  const tables = declaredTables(project);
  const engine = ENGINES[db.engine];
  if (db.engine === 'sqlite') createFile(db.location);
  if (!(await pendingChanges(db, engine, tables)).length) return [];
  return db.transaction().execute(async (transaction) => {
    const changes = await pendingChanges(transaction, engine, tables);
    for (const { apply, description, source } of changes) {
      await apply(transaction).catch((cause) =>
        fail('schema/refused', `Cannot ${description}: ${messageOf(cause)}.`, source),
      );
    }
    return changes;
  });
}

export async function requireCurrentSchema(project: Project, db: Database): Promise<void> {
  const [first] = await pendingChanges(db, ENGINES[db.engine], declaredTables(project));
  if (!first) return;
  const message = `The database is behind db_schema.xml: it needs to ${first.description}.`;
  fail('schema/outdated', message, first.source, 'Run "vitrine setup:upgrade".');
}
