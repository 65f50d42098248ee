import type { Command } from 'commander';
import { CACHE_TYPES, type CacheType, CONFIG_TAG, cacheSwitchPath, isCacheEnabled } from '../app/cache-types';
import { fail } from '../diagnostics/diagnostic';
import { didYouMean } from '../diagnostics/suggest';
import { print } from './terminal';

const TYPES = Object.keys(CACHE_TYPES) as CacheType[];
/** Magento's names for caches that Vitrine does not have. Deploy scripts clean them, so they mean "everything". */
const MAGENTO_TYPES = ['config', 'layout', 'translate', 'eav', 'reflection', 'db_ddl', 'compiled_config'];

function typesNamed(names: readonly string[]): CacheType[] {
  const unknown = names.find((name) => !Object.hasOwn(CACHE_TYPES, name));
  if (unknown) {
    fail(
      'cache/unknown-type',
      `There is no cache type "${unknown}".`,
      undefined,
      didYouMean(unknown, TYPES) ?? `Use ${TYPES.join(', ')}.`,
    );
  }
  return TYPES.filter((type) => !names.length || names.includes(type));
}

async function status(_options: object, command: Command): Promise<void> {
  const { withDatabase } = await import('./with-application');
  await withDatabase(command, async ({ config }) => {
    for (const type of TYPES)
      print(`${type.padStart(12)}: ${Number(isCacheEnabled(config, type))}  ${CACHE_TYPES[type].description}`);
  });
}

async function clean(names: string[], _options: object, command: Command): Promise<void> {
  const { withDatabase } = await import('./with-application');
  const types = typesNamed(names.filter((name) => !MAGENTO_TYPES.includes(name)));
  const isEverything = !names.length || names.some((name) => MAGENTO_TYPES.includes(name));
  await withDatabase(command, (app) =>
    app.tagLog.record(isEverything ? [CONFIG_TAG] : types.map((type) => CACHE_TYPES[type].tag)),
  );
  print(`Cleaned cache types:\n${(isEverything ? TYPES : types).join('\n')}`);
}

const switchTypes =
  (value: '0' | '1') =>
  async (names: string[], _options: object, command: Command): Promise<void> => {
    const { saveSettings } = await import('./with-application');
    const types = typesNamed(names);
    await saveSettings(command, Object.fromEntries(types.map((type) => [cacheSwitchPath(type), value])));
    print(`Changed cache status:\n${types.map((type) => `${type.padStart(12)}: ${value}`).join('\n')}`);
  };

export function addCacheCommands(program: Command): void {
  program.command('cache:status').description('show which caches are on').action(status);
  program.command('cache:enable [types...]').description('turn caches on').action(switchTypes('1'));
  program.command('cache:disable [types...]').description('turn caches off').action(switchTypes('0'));
  program
    .command('cache:clean [types...]')
    .alias('cache:flush')
    .description('empty caches on every server; needed only after changing the database by hand')
    .action(clean);
}
