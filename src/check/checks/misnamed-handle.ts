import { basename, dirname, join } from 'node:path';
import { distance } from 'fastest-levenshtein';
import { didYouMeanAt } from '../../diagnostics/suggest';
import { type Check, engineCheck, Rule } from '../rule';
import type { ThemeScope } from '../theme-scope';

const MISNAMED = new Rule(
  'layout/misnamed-handle',
  'warning',
  'No page has the handle that a file is named after, but one with a similar name exists.',
);
const UNUSED = new Rule(
  'layout/unused-handle',
  'info',
  'No controller, `<update>` or code is known to use the handle that a file is named after.',
);
const strayFiles = engineCheck(
  new Rule('layout/stray-file', 'warning', 'A layout file lies where nothing reads it, or does not end in `.xml`.'),
);

// Handles have long common stems, so the usual tolerance would match unrelated ones.
const MAX_EDITS = 2;

/** Whether code, wiring or an email spells the handle out, or builds it from a prefix. */
function isNamedInCode(handle: string, files: readonly string[], scope: ThemeScope): boolean {
  const { project, theme, sources } = scope;
  if (!/^[\w-]+$/.test(handle)) return false;
  // A prefix is weak evidence: code also builds cache keys and events from `catalog_product_`.
  const isNearRoute = [...scope.controllers.keys()].some((routed) => distance(routed, handle) <= MAX_EDITS);
  const cuts = isNearRoute ? [] : [...handle.matchAll(/_/g)].slice(1);
  const prefixes = cuts.map(({ index }) => handle.slice(0, index + 1));
  const pattern = new RegExp(
    `["'\`>](?:${[`${handle}["'\`<]`, ...prefixes.map((prefix) => `${prefix}["'$]`)].join('|')})`,
  );
  // A checkout has too much code to read, so there only the modules with a file for the handle are asked.
  const owners = new Set(files.map((file) => scope.ownerOf(file)));
  return project.modules
    .filter((module) => owners.has(module) || !project.isMagentoCheckout)
    .some((module) => {
      const folders = ['etc', `view/${theme.area}/ui_component`, `view/${theme.area}/email`].map((name) =>
        join(module.path, name),
      );
      const others = folders.flatMap((folder) => project.files.filesBelow(folder).map((name) => join(folder, name)));
      return [...others, ...scope.codeOf(module)].some(
        (file) => basename(file, '.xml') === handle || pattern.test(sources.text(file)),
      );
    });
}

/** The handles that are known to be used, each with a file that shows it. */
function usedHandles(scope: ThemeScope): Map<string, string> {
  const { controllers, layouts } = scope;
  const used = new Map([...controllers].map(([handle, { file }]) => [handle, file]));
  for (const [handle, files] of layouts.files.handles) {
    const isKnown = layouts.isRouted(handle) || layouts.included.has(handle) || layouts.files.pageLayouts.has(handle);
    const isShared = new Set(files.map((file) => scope.ownerOf(file))).size > 1;
    const isMagentos = files.every((file) => file.startsWith(join(scope.project.root, 'vendor/magento/')));
    if (isKnown || isShared || isMagentos || isNamedInCode(handle, files, scope))
      used.set(handle, used.get(handle) ?? files[0] ?? '');
  }
  return used;
}

function suggestion(
  handle: string,
  used: ReadonlyMap<string, string>,
  { controllers }: ThemeScope,
): string | undefined {
  const spelt = handle
    .replace(/\.xml$/, '')
    .replace(/[-. ]/g, '_')
    .toLowerCase();
  const completions = [spelt, `${spelt}_index`, `${spelt}_index_index`];
  const [routed] = [...controllers].find(([, { addressHandle }]) => completions.includes(addressHandle)) ?? [];
  const meant = completions.find((name) => used.has(name)) ?? routed;
  if (!meant) return didYouMeanAt(handle, new Map([...used].filter(([name]) => distance(name, spelt) <= MAX_EDITS)));
  return `Did you mean "${meant}" (${used.get(meant)})? A handle is the route's id, controller and action, in small letters.`;
}

export const misnamedHandle: Check = {
  rules: [MISNAMED, UNUSED, ...strayFiles.rules],
  *run(scope) {
    const { project, layouts, fallback, theme } = scope;
    const used = usedHandles(scope);
    for (const [handle, files] of layouts.files.handles) {
      if (used.has(handle)) continue;
      const remedy = suggestion(handle, used, scope);
      const message = `No page is known to have the handle "${handle}", so this file has no effect.`;
      yield* files.map((file) => (remedy ? MISNAMED : UNUSED).at({ file, line: 1 }, message, remedy));
    }

    yield* strayFiles.run(scope);
    const homes = project.modules.flatMap(({ name, path }) => [
      ...['', 'base', theme.area].map((area) => join(path, 'view', area)),
      ...fallback.themes.map((layer) => join(layer.path, name)),
    ]);
    for (const folder of homes.flatMap((home) => [join(home, 'layout'), join(home, 'layouts'), join(home, 'Layout')])) {
      const isRead = basename(folder) === 'layout' && basename(dirname(folder)) !== 'view';
      for (const name of project.files.files(folder).filter((name) => /^[^.]+(\.xml)?$/i.test(name))) {
        if (isRead && name.endsWith('.xml')) continue;
        const remedy = `A module keeps them in view/${theme.area}/layout/HANDLE.xml, a theme in Vendor_Module/layout/HANDLE.xml.`;
        yield* strayFiles.rules.map((rule) =>
          rule.at({ file: join(folder, name), line: 1 }, 'This file is never read as a layout.', remedy),
        );
      }
    }
  },
};
