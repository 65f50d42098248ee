import type { Command } from 'commander';
import { print } from './terminal';

async function clean(_options: object, command: Command): Promise<void> {
  const { connect, withApplication } = await import('./with-application');
  const { Cache, CONFIG_TAG } = await import('../app/cache');
  await withApplication(command, async (app) => {
    await connect(app);
    await app.objects('global').get(Cache).invalidate([CONFIG_TAG]);
    print('Every running server drops its cached data at its next request.');
  });
}

export function addCacheCommands(program: Command): void {
  program
    .command('cache:clean')
    .alias('cache:flush')
    .description('drop cached data; needed only after changing the database by hand')
    .action(clean);
}
