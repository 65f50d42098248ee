import type { Command } from 'commander';
import type { PageFlags } from './layout-explain';
import type { TreeOptions } from './layout-tree';
import { print, printDiagnostics, rootOf } from './terminal';

async function showTree(handles: string[], options: TreeOptions, command: Command): Promise<void> {
  const { layoutTree } = await import('./layout-tree');
  const { output, diagnostics } = await layoutTree(rootOf(command), handles, options);
  print(output);
  if (!options.json) printDiagnostics(diagnostics, rootOf(command));
}

const withPageOptions = (command: Command): Command =>
  command
    .argument('[handle...]', 'exactly these, in order (default: "default"); or an address, as for --url')
    .option('--url <path>', 'take the handles, store and theme from the controller of this address')
    .option('--theme <Vendor/name>', "the active theme (default: the store's)")
    .option('--area <area>', "the theme's area")
    .option('--page-layout <name>', 'with handles: a page layout that the application asks for')
    .option('--bare', 'leave out the bundled modules, themes and base layer')
    .option('--json', 'print JSON');

export function addLayoutCommands(program: Command): void {
  program
    .command('layout:tree')
    .description('show the blocks and containers that some handles come to, and where each is declared')
    .argument('<handle...>', 'exactly these, in order; a page starts with "default"')
    .requiredOption('--theme <Vendor/name>', 'the active theme')
    .option('--area <area>', 'the area', 'frontend')
    .option('--page-layout <name>', 'a page layout that the application asks for')
    .option('--bare', 'leave out the bundled modules, themes and base layer')
    .option('--json', 'print JSON, diagnostics included')
    .option('--html', 'also render the element "root"; this loads module code')
    .action(showTree);

  const explain = program
    .command('layout:explain')
    .description("tell an element's story, why it is not on a page, and what makes the page uncacheable")
    .argument('[name]', 'a block or container; "-" or none for the page alone');
  withPageOptions(explain).action(
    async (name: string | undefined, handles: string[], flags: PageFlags, command: Command) => {
      const { explainElement } = await import('./layout-explain');
      await explainElement(name, handles, flags, command);
    },
  );

  withPageOptions(program.command('layout:diff').description("compare a page's tree in two themes"))
    .option('--against <Vendor/name>', "the theme to compare with (default: the theme's parent)")
    .action(async (handles: string[], flags: PageFlags, command: Command) => {
      const { diffThemes } = await import('./layout-explain');
      await diffThemes(handles, flags, command);
    });
}
