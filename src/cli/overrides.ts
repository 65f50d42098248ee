import type { Command } from 'commander';
import type { DriftFlags } from './theme-drift';

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];
const actions = () => import('./override-actions');

export function addOverrideCommands(program: Command): void {
  program
    .command('theme:create <Vendor/name>')
    .description('make a child theme in app/design')
    .option('--parent <Vendor/name>', 'the theme to build on (default: Vitrine/atelier)')
    .option('--title <title>', 'its display name')
    .option('--area <area>', 'the area', 'frontend')
    .action(async (code, flags, command) => (await actions()).newTheme(code, flags, command));

  program
    .command('module:create <Vendor_Name>')
    .description('make a module in app/code, with a page to start from')
    .option('--no-page', 'write only etc/module.xml')
    .action(async (name, flags, command) => (await actions()).newModule(name, flags, command));

  program
    .command('theme:override')
    .description(
      "put the file that overrides a template, static file or layout into a theme, and record the original's hash",
    )
    .argument('<id>', 'as Magento_Catalog::product/list.phtml, css/source/_buttons.scss or Magento_Theme::default.xml')
    .option('--theme <Vendor/name>', "the theme to change (default: the project's only one)")
    .option('--area <area>', "the theme's area")
    .option('--block <name>', 'extend the template and copy only this block; repeatable', collect)
    .option('--replace', 'for a layout: replace the original rather than add to it')
    .action(async (id, flags, command) => (await actions()).override(id, flags, command));

  program
    .command('theme:drift')
    .description('list the overrides whose originals have changed, with the diff; exits 1 if there are any')
    .argument('[path...]', 'only the overrides below these, relative to the root')
    .option('--theme <Vendor/name>', 'only this theme (default: those in app/design)')
    .option('--accept', 'record the originals as they are now, also for overrides copied by hand')
    .option('--json', 'print JSON')
    .action(async (paths: string[], flags: DriftFlags, command: Command) =>
      (await import('./theme-drift')).showDrift(paths, flags, command),
    );

  program
    .command('dev:urn-catalog:generate')
    .description("write an XML catalog that leads an editor to Vitrine's schemas")
    .argument('[file]', 'relative to the root', '.vscode/catalog.xml')
    .action(async (file, _flags, command) => (await actions()).urnCatalog(file, command));
}
