import type { Command } from 'commander';
import type { TreeOptions } from './layout-tree';
import { print, printDiagnostics, rootOf } from './terminal';

async function showTree(handles: string[], options: TreeOptions, command: Command): Promise<void> {
  const { layoutTree } = await import('./layout-tree');
  const { output, diagnostics } = await layoutTree(rootOf(command), handles, options);
  print(output);
  if (!options.json) printDiagnostics(diagnostics, rootOf(command));
}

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
}
