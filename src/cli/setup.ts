import type { Command } from 'commander';
import { fail } from '../diagnostics/diagnostic';
import { print, rootOf } from './terminal';

async function init(options: { demo?: boolean }, command: Command): Promise<void> {
  const { initializeProject } = await import('./initialize');
  await initializeProject(command, options.demo ?? false);
  print(`The project in ${rootOf(command)} is ready. Run "vitrine serve" there.`);
}

async function upgrade(_options: object, command: Command): Promise<void> {
  const { withApplication } = await import('./with-application');
  const { upgradeSchema } = await import('../db/schema/upgrade');
  await withApplication(command, async (app) => {
    const changes = await upgradeSchema(app.project, app.db);
    print(changes.map((change) => change.description).join('\n') || 'The database is up to date.');
  });
}

async function copyToPostgres(_options: object, command: Command): Promise<void> {
  const { withApplication } = await import('./with-application');
  const { copyDatabase } = await import('../db/copy');
  const { Database } = await import('../db/database');
  await withApplication(command, async ({ project, db }) => {
    const remedy = 'Set "databaseUrl" in app/etc/env.json, or VITRINE_DATABASE_URL.';
    if (db.engine !== 'postgres') fail('db/no-url', 'There is no PostgreSQL database to copy to.', undefined, remedy);
    const sqlite = new Database(project.root);
    const rows = await copyDatabase(project, sqlite, db).finally(() => sqlite.destroy());
    print(`Copied ${rows} rows to ${db.location}.`);
  });
}

export function addSetupCommands(program: Command): void {
  program
    .command('init')
    .description('make the root a ready project, with a database and a default store')
    .option('--demo', 'add the demo catalog and its German store')
    .action(init);
  program
    .command('setup:upgrade')
    .description('add the tables, columns and indexes that db_schema.xml declares')
    .action(upgrade);
  program
    .command('setup:db:copy')
    .description('copy the SQLite database into the empty PostgreSQL database that databaseUrl names')
    .action(copyToPostgres);
}
