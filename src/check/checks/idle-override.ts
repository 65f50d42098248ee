import { basename, join } from 'node:path';
import type { Diagnostic } from '../../diagnostics/diagnostic';
import { didYouMean, didYouMeanAt } from '../../diagnostics/suggest';
import { originalOf, parseThemePath } from '../../overrides/originals';
import type { Theme } from '../../project/components';
import { Fallback } from '../../project/fallback';
import { findTemplate } from '../../project/template-files';
import { type Check, engineCheck, Rule } from '../rule';
import type { ThemeScope } from '../theme-scope';

const IDLE = new Rule(
  'theme/overrides-nothing',
  'warning',
  "A theme's template or script replaces no file and nothing names it, or it lies in a folder that is not read.",
);
const inLayouts = engineCheck(
  new Rule(
    'layout/nothing-to-override',
    'error',
    'A file in `layout/override/` has no original. Every page is refused.',
  ),
  new Rule(
    'layout/override-not-ancestor',
    'error',
    'A file in `layout/override/theme/` names a theme that is no ancestor. Every page is refused.',
  ),
);

const MISPLACED = /^\w+_\w+\/(?:view\/\w+\/(?:templates|layout|web)|frontend|template|js|css)\//;

// A new file is no override, and something has to ask for it by name.
function isNamedAnywhere(file: string, scope: ThemeScope): boolean {
  const stem =
    file
      .split(/[\\/](?:templates|web)[\\/]/)
      .at(-1)
      ?.replace(/\.\w+$/, '') ?? '';
  const pattern = new RegExp(
    `(?:["'\`>:/]${stem.replace(/\W/g, '\\$&')}|\\./${basename(stem).replace(/\W/g, '\\$&')})["'\`<.]`,
  );
  return scope.isMentioned(pattern, file);
}

function suggestion(id: string, kind: string, layer: Theme, { templates, assets }: ThemeScope): string | undefined {
  const scripts = [...assets.values()].flatMap((asset) =>
    'source' in asset ? { id: asset.from.replace(/^([A-Za-z\d]+_\w+)\//, '$1::'), file: asset.source.file } : [],
  );
  const others = (kind === 'template' ? templates : scripts).filter(
    ({ file }) => !file.startsWith(join(layer.path, '/')),
  );
  return didYouMeanAt(id, new Map(others.map((other) => [other.id, other.file])));
}

function checkFile(path: string, fallback: Fallback, scope: ThemeScope): Diagnostic | undefined {
  const { project, theme: layer } = fallback;
  const file = join(layer.path, path);
  const idle = (cause: string, remedy?: string): Diagnostic =>
    IDLE.at({ file, line: 1 }, `This file overrides nothing: ${cause}.`, remedy);
  if (MISPLACED.test(path))
    return idle('its folder is not read', "In a theme, a module's folder holds layout/, templates/ and web/ directly.");
  const { kind, module, id = '' } = parseThemePath(path) ?? {};
  if (!kind || kind === 'layout') return undefined;
  if (module && !project.allModules.has(module)) {
    // Folders for modules that are not installed are normal.
    const remedy = didYouMean(
      module,
      [...project.allModules.keys()].filter((name) => Math.abs(name.length - module.length) < 3),
    );
    return remedy && /\.(njk|phtml|js|ts|html)$/.test(path)
      ? idle(`there is no module "${module}"`, remedy)
      : undefined;
  }
  const winner = kind === 'template' ? findTemplate(fallback, id) : undefined;
  if (path.endsWith('.phtml') && winner?.endsWith('.njk') && !winner.startsWith(join(layer.path, '/'))) {
    return idle(`PHP never runs, so ${winner} is used`, `Port it to ${basename(file, '.phtml')}.njk.`);
  }
  const isCode = /\.(njk|phtml|js|ts|html)$/.test(path) && !path.endsWith('.d.ts');
  if (!isCode || originalOf(fallback, path) || isNamedAnywhere(file, scope)) return undefined;
  return idle(`no module or parent theme has "${id}", and nothing names it`, suggestion(id, kind, layer, scope));
}

export const idleOverride: Check = {
  rules: [IDLE, ...inLayouts.rules],
  *run(scope) {
    yield* inLayouts.run(scope);
    for (const layer of scope.fallback.themes) {
      const fallback = new Fallback(scope.project, layer);
      yield* scope.project.files.filesBelow(layer.path).flatMap((path) => checkFile(path, fallback, scope) ?? []);
    }
  },
};
