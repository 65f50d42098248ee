import type { Command } from 'commander';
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
}
