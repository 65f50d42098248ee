import { type Command, InvalidArgumentError, Option } from 'commander';

const SKIPPABLE = {
  javascript: 'scripts',
  css: 'stylesheets',
  less: 'stylesheets compiled from LESS',
  images: 'images',
  fonts: 'fonts',
  html: 'HTML files',
  misc: '.md, .csv, .json and .txt files',
};

const FINISHES = {
  minify: 'minify scripts and styles',
  'source-maps': 'write source maps',
  compress: 'write .br and .gz files',
};

const repeatable = (value: string, earlier: string[] = []): string[] => [...earlier, value];

const atLeast =
  (smallest: number) =>
  (value: string): number => {
    if (/^\d+$/.test(value) && Number(value) >= smallest) return Number(value);
    throw new InvalidArgumentError(`Give a whole number, ${smallest} or more.`);
  };

function versionName(value: string): string {
  if (/^\w[\w.-]{0,63}$/.test(value)) return value;
  throw new InvalidArgumentError('Use up to 64 letters, digits, "_", "." and "-".');
}

const actions = () => import('./static-content-actions');

function addDeployCommand(program: Command): void {
  const command = program
    .command('setup:static-content:deploy')
    .description('build the static files of each theme and locale, and switch pub/static to them')
    .argument('[locales...]', "as en_US de_DE (default: en_US and the stores' locales)")
    .option('-a, --area <area>', 'only this area (repeatable, like the next five)', repeatable)
    .option('-t, --theme <Vendor/name>', 'only this theme and its parents', repeatable)
    .option('-l, --language <locale>', 'the same as a locale argument', repeatable)
    .option('--exclude-area <area>', 'not this area', repeatable)
    .option('--exclude-theme <Vendor/name>', 'not this theme', repeatable)
    .option('--exclude-language <locale>', 'not this locale', repeatable)
    .option('--no-parent', 'leave out the parents of the themes named')
    .option('--prune', 'drop the live themes and locales that are not selected')
    .option('-j, --jobs <n>', 'compilers to run at once (default, or 0: by the number of cores)', atLeast(0))
    .option('--max-execution-time <seconds>', 'give up after this long', atLeast(1), 900)
    .option('--content-version <version>', 'use this version instead of a hash of the content', versionName)
    .option('--refresh-content-version-only', 'publish the live files under a new version')
    .option('--symlink-locale', 'link a locale to another with the same files')
    .option('--keep <n>', 'releases that stay reachable', atLeast(1), 5)
    .option('--cache-dir <dir>', 'the compile cache (default: var/static-cache)');
  for (const [flag, effect] of Object.entries(FINISHES)) {
    command.option(`--${flag}`, `${effect} (default, except in a Magento checkout)`);
    command.option(`--no-${flag}`, `do not ${effect}`);
  }
  for (const [type, files] of Object.entries(SKIPPABLE)) command.option(`--no-${type}`, `keep the live ${files}`);
  const noEffect = 'accepted as in Magento; changes nothing';
  command
    .option('-f, --force', noEffect)
    .addOption(new Option('-s, --strategy <name>', noEffect).choices(['quick', 'standard', 'compact']))
    .option('--no-js-bundle', 'write no bundles: pages load each script by itself')
    .option('--no-html-minify', noEffect)
    .option('--bare', 'leave out the bundled modules, themes and base layer')
    .option('--dry-run', 'build and report, but write nothing')
    .option('--json', 'print the summary as JSON')
    .action(async (locales, flags) => (await actions()).runDeploy(locales, flags, command));
}

export function addStaticContentCommands(program: Command): void {
  addDeployCommand(program);
  program
    .command('setup:static-content:rollback')
    .description('make an earlier release of the static files live')
    .argument('[version]', 'default: the release before the live one')
    .option('--json', 'print JSON')
    .action(async (version, flags, command) => (await actions()).runRollback(version, flags, command));
  program
    .command('setup:static-content:releases')
    .description('list the releases in pub/static, newest first')
    .option('--json', 'print JSON')
    .action(async (flags, command) => (await actions()).printReleases(flags, command));
}
