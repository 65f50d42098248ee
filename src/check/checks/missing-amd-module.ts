import { posix } from 'node:path';
import { parse } from 'acorn';
import { simple } from 'acorn-walk';
import type { Diagnostic, Source } from '../../diagnostics/diagnostic';
import type { Argument } from '../../layout-engine/plan';
import { idsInSetting } from '../../static-deploy/bundles/references';
import { declaredIds, requiredIds } from '../../static-deploy/bundles/scan-markup';
import { isCallOf, stringOf } from '../../static-deploy/bundles/scan-script';
import { AmdModules, placeOfString } from '../amd-modules';
import { maskTemplate } from '../mask-template';
import { type Check, Rule, unlessUnused } from '../rule';
import type { ThemeScope } from '../theme-scope';

const RULE = new Rule(
  'script/missing-module',
  'error',
  'A template, layout or script names an AMD module or Knockout template that is not published, in that letter case.',
);

const IMPORT = /^\s*(?:import|export)\s+(?!type\b)(?:[\w\s{},*$]+\sfrom\s+)?['"]([^'"\n]+)['"]/gm;

function finding(id: string, source: () => Source, modules: AmdModules, parent?: string): Diagnostic[] {
  const file = modules.missingFileOf(id, parent);
  return file
    ? [
        RULE.at(
          source(),
          `"${id}" cannot load: there is no ${file}.`,
          modules.suggestion(id.replace(/^text!/, ''), file),
        ),
      ]
    : [];
}

const holdsValueFrom = (argument: Argument, source: Source): boolean =>
  argument.type === 'array'
    ? [...argument.items.values()].some((item) => holdsValueFrom(item, source))
    : argument.history.at(-1)?.source === source;

function inLayouts({ layoutElements, layouts }: ThemeScope, modules: AmdModules): Diagnostic[] {
  const isOnAPage = (source: Source): boolean =>
    layouts.pages.some(({ plan }) =>
      [...plan.nodes.values()].some(
        (node) => node.type === 'block' && [...node.arguments.values()].some((value) => holdsValueFrom(value, source)),
      ),
    );
  return layoutElements
    .filter(({ name, text }) => name === 'item' && text)
    .flatMap(({ attributes, text, source }) =>
      idsInSetting(attributes.name ?? '', text)
        .flatMap((id) => finding(id, () => source, modules))
        .map((found) => unlessUnused(found, isOnAPage(source))),
    );
}

function inTemplates(scope: ThemeScope, modules: AmdModules): Diagnostic[] {
  const files = [
    ...scope.templates.map(({ file }) => file),
    ...scope.browserFiles.filter((file) => file.endsWith('.html')),
  ];
  return files.flatMap((file) => {
    const text = scope.sources.text(file);
    const ids = declaredIds(file.endsWith('.phtml') ? maskTemplate(text, file) : text);
    const found = ids.flatMap((id) => finding(id, () => placeOfString(id, file, scope), modules));
    // Which of these PHP ever comes to cannot be told.
    return file.endsWith('.phtml') || scope.project.isMagentoCheckout
      ? found.map((each): Diagnostic => ({ ...each, severity: 'warning' }))
      : found;
  });
}

function parsedIds(script: string): string[] {
  const ids: string[] = [];
  try {
    simple(parse(script, { ecmaVersion: 'latest' }), {
      CallExpression(call) {
        const list =
          isCallOf(call, 'define', 'require', 'requirejs') &&
          call.arguments.find((node) => node.type === 'ArrayExpression');
        if (list) ids.push(...list.elements.flatMap((item) => stringOf(item) ?? []));
      },
    });
  } catch {
    // The deploy and developer mode report syntax errors.
  }
  return ids;
}

function isNamedElsewhere(id: string, file: string, scope: ThemeScope): boolean {
  const forms = [id, id.replace('/', '::'), `./${posix.basename(id)}`].map((form) => form.replace(/\W/g, '\\$&'));
  return scope.isMentioned(new RegExp(`(?:${forms.join('|')})(?:\\.js)?["'<]`), file);
}

function inScripts(scope: ThemeScope, modules: AmdModules): Diagnostic[] {
  const own = new Set(scope.browserFiles);
  return [...scope.assets.values()].flatMap((asset) => {
    if (!('source' in asset) || !asset.path.endsWith('.js') || !own.has(asset.source.file)) return [];
    const [{ file }, id] = [asset.source, asset.path.slice(0, -'.js'.length)];
    const text = scope.sources.text(file);
    // Parsing is exact and slow, so it is kept for the files in which a quick look finds something amiss.
    const isSuspect = (): boolean =>
      requiredIds(text).some((request) => /\s/.test(request) || modules.missingFileOf(request, id));
    const requests = file.endsWith('.ts')
      ? [...text.matchAll(IMPORT)].map(([, name = '']) => name)
      : isSuspect()
        ? parsedIds(text)
        : [];
    const found = requests.flatMap((request) =>
      finding(request, () => placeOfString(request, file, scope), modules, id),
    );
    const isUsed = found.length > 0 && isNamedElsewhere(id, file, scope);
    return found.map((each) => unlessUnused(each, isUsed));
  });
}

export const missingAmdModule: Check = {
  rules: [RULE],
  async run(scope) {
    const modules = await AmdModules.of(scope);
    // Without a configuration, all its aliases would seem to be missing.
    if (modules.faults.length) return [];
    return [...inLayouts(scope, modules), ...inTemplates(scope, modules), ...inScripts(scope, modules)];
  },
};
