import type { Command } from 'commander';
import { fail } from '../diagnostics/diagnostic';
import { print, rootOf } from './terminal';

async function init(options: { demo?: boolean }, command: Command): Promise<void> {
  const { initializeProject } = await import('./initialize');
  await initializeProject(command, options.demo ?? false);
  print(`The project in ${rootOf(command)} is ready. Run "vitrine serve" there.`);
}

const actions = () => import('./setup-actions');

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
    .description('bring the database to what db_schema.xml declares, and apply new data patches')
    .option('--dry-run', 'try the changes to the schema, and keep none')
    .option('--allow-data-loss', 'drop whitelisted tables and columns even if they hold data')
    .action(async (options, command) => (await actions()).upgrade(options, command));
  program
    .command('setup:db:status')
    .description('list what setup:upgrade has to do, and exit with 2 if there is anything')
    .action(async (_options, command) => (await actions()).showStatus(command));
  program
    .command('setup:db-declaration:generate-whitelist')
    .description('add what a module declares to its db_schema_whitelist.json, so that it may drop it later')
    .option('--module-name <name>', 'the module, or all those in app/code', 'all')
    .action(async ({ moduleName }, command) => (await actions()).writeWhitelists(moduleName, command));
  program
    .command('setup:db:copy')
    .description('copy the SQLite database into the empty PostgreSQL database that databaseUrl names')
    .action(copyToPostgres);
}
