import { Argument, type Command } from 'commander';
import { displayPath } from '../diagnostics/format';
import { Fallback, parseFileId } from '../project/fallback';
import { Project } from '../project/project';
import { print, rootOf } from './terminal';

interface ResolveOptions {
  theme: string;
  area: string;
  locale: string;
  bare?: boolean;
  json?: boolean;
}

/** The Sass, LESS or TypeScript file from which a static file is built. */
async function sourceOf({ project, theme }: Fallback, id: string, locale: string): Promise<string | undefined> {
  const { listAssets } = await import('../static-deploy/plan/assets');
  const { StaticPackage } = await import('../static-deploy/plan/static-package');
  const { module, path } = parseFileId(id);
  const asset = listAssets(new StaticPackage(project, theme, locale)).get(module ? `${module}/${path}` : path);
  return asset && asset.kind !== 'copy' && 'source' in asset ? displayPath(asset.source.file, project.root) : undefined;
}

async function resolveFile(kind: string, id: string, options: ResolveOptions, command: Command): Promise<void> {
  const project = new Project(rootOf(command), options);
  const fallback = new Fallback(project, project.theme(options.area, options.theme));
  const files = kind === 'template' ? fallback.templateCandidates(id) : fallback.staticCandidates(id, options.locale);
  const winner = fallback.firstExisting(files);
  const candidates = files.map((file) => ({
    file: displayPath(file, project.root),
    exists: project.files.isFile(file),
  }));
  const file = winner ? displayPath(winner, project.root) : null;
  // A Magento checkout compiles no scripts, and listing its files is slow.
  const mayBeBuilt = kind === 'static' && (id.endsWith('.css') || (id.endsWith('.js') && !project.isMagentoCheckout));
  const builtFrom = mayBeBuilt ? await sourceOf(fallback, id, options.locale) : undefined;
  if (options.json) {
    print(JSON.stringify({ file, builtFrom, candidates }, null, 2));
    return;
  }
  for (const candidate of candidates) {
    const existingState = candidate.file === file && !builtFrom ? 'used' : 'shadowed';
    print(`${(candidate.exists ? existingState : 'absent').padEnd(9)}${candidate.file}`);
  }
  if (builtFrom) print(`\nBuilt from ${builtFrom}`);
  else print(file ? `\n${file}` : `\nNo file answers to "${id}".`);
  if (!file && !builtFrom) process.exitCode = 1;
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
