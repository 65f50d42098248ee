import { Argument, type Command } from 'commander';
import { displayPath } from '../diagnostics/format';
import { Fallback } from '../project/fallback';
import { Project } from '../project/project';
import { print, rootOf } from './terminal';

interface ResolveOptions {
  theme: string;
  area: string;
  locale: string;
  bare?: boolean;
  json?: boolean;
}

function resolveFile(kind: string, id: string, options: ResolveOptions, command: Command): void {
  const project = new Project(rootOf(command), options);
  const fallback = new Fallback(project, project.theme(options.area, options.theme));
  const files = kind === 'template' ? fallback.templateCandidates(id) : fallback.staticCandidates(id, options.locale);
  const winner = fallback.firstExisting(files);
  const candidates = files.map((file) => ({
    file: displayPath(file, project.root),
    exists: project.files.isFile(file),
  }));
  const file = winner ? displayPath(winner, project.root) : null;
  if (options.json) {
    print(JSON.stringify({ file, candidates }, null, 2));
    return;
  }
  for (const candidate of candidates) {
    const existingState = candidate.file === file ? 'used' : 'shadowed';
    print(`${(candidate.exists ? existingState : 'absent').padEnd(9)}${candidate.file}`);
  }
  print(file ? `\n${file}` : `\nNo file answers to "${id}".`);
  if (!file) process.exitCode = 1;
}

export function addThemeCommands(program: Command): void {
  program
    .command('theme:resolve')
    .description('list the places tried for a template or static file, and the one that wins')
    .addArgument(new Argument('<kind>').choices(['template', 'static']))
    .argument('<id>', 'as Magento_Catalog::product/list.phtml or css/styles.css')
    .requiredOption('--theme <Vendor/name>', 'the active theme')
    .option('--area <area>', 'the area', 'frontend')
    .option('--locale <locale>', 'the locale', 'en_US')
    .option('--bare', 'leave out the bundled modules, themes and base layer')
    .option('--json', 'print JSON')
    .action(resolveFile);
}
