import { type Command, Option } from 'commander';
import type { CheckFlags } from './check-action';

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export function addCheckCommands(program: Command): void {
  program
    .command('check')
    .description('find mistakes in layouts, templates, scripts, overrides and translations; exits 1 on errors')
    .argument('[path...]', 'report only on files below these, relative to the root')
    .option('--theme <Vendor/name>', "check with this theme; repeatable (default: the project's own themes)", collect)
    .option('--locale <locale>', "expect translations into this locale; repeatable (default: the stores')", collect)
    .option('--ignore <code>', 'leave out the findings with this code; repeatable', collect)
    .option('--strict', 'exit 1 on warnings too')
    .option('--bare', 'leave out the bundled modules, themes and base layer')
    .option('--json', 'print an array of findings')
    .addOption(new Option('--sarif', 'print a SARIF 2.1.0 log').conflicts('json'))
    .option('--list', 'list the codes instead')
    .action(async (paths: string[], flags: CheckFlags, command: Command) => {
      const { check } = await import('./check-action');
      await check(paths, flags, command);
    });

  program
    .command('i18n:collect-phrases')
    .description('list the phrases of a module, theme or project as a CSV to translate')
    .argument('[directory]', 'relative to the root')
    .option('-o, --output <file>', 'write to this file, keeping the rows that it has')
    .option('-m, --magento', 'collect from every module and theme, and name the owner of each phrase')
    .action(async (directory: string | undefined, flags: { output?: string; magento?: boolean }, command: Command) => {
      const { collectPhrases } = await import('./collect-phrases');
      collectPhrases(directory, flags, command);
    });
}
