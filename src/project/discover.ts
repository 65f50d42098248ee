import { join } from 'node:path';
import { fail, type Source } from '../diagnostics/diagnostic';
import { childNamed, childrenNamed, readXml, requiredAttribute } from '../formats/xml';
import type { ComponentFolder } from './component-folders';
import type { LanguagePack, Module, Theme } from './components';
import type { FileIndex } from './file-index';

export interface Components {
  readonly modules: ReadonlyMap<string, Module>;
  /** By `area/Vendor/name`. */
  readonly themes: ReadonlyMap<string, Theme>;
  readonly languagePacks: readonly LanguagePack[];
}

function readModule(path: string): Module {
  const config = readXml(join(path, 'etc/module.xml'));
  const module =
    childNamed(config, 'module') ??
    fail('module/undeclared', 'The file declares no module.', config.source, 'Add <module name="Vendor_Name"/>.');
  const name = requiredAttribute(module, 'name');
  if (!/^[A-Za-z0-9]+_\w+$/.test(name)) {
    fail('module/bad-name', `"${name}" is not a module name.`, module.source, 'Write it as Vendor_Name.');
  }
  const sequence = childrenNamed(childNamed(module, 'sequence'), 'module');
  return { name, path, sequence: sequence.map((entry) => requiredAttribute(entry, 'name')), source: module.source };
}

function readTheme({ path, themeId }: ComponentFolder): Theme {
  const theme = readXml(join(path, 'theme.xml'));
  const [, area, code] = /^(\w+)\/(\w[\w.-]*\/\w[\w.-]*)$/.exec(themeId ?? '') ?? [];
  if (!area || !code) {
    const remedy = 'In its package.json, add "vitrine": { "theme": "frontend/Vendor/name" }.';
    fail('theme/unnamed', 'This theme has no id of the form area/Vendor/name.', theme.source, remedy);
  }
  const parent = childNamed(theme, 'parent');
  return {
    code,
    area,
    path,
    title: childNamed(theme, 'title')?.text || code,
    parent: parent?.text ? { code: parent.text, source: parent.source } : undefined,
    source: theme.source,
  };
}

function readLanguagePack(path: string): LanguagePack {
  const language = readXml(join(path, 'language.xml'));
  const locale =
    childNamed(language, 'code')?.text ||
    fail('i18n/no-code', 'The language pack names no locale.', language.source, 'Add <code>de_DE</code>.');
  return { locale, path, sortOrder: Number(childNamed(language, 'sort_order')?.text) || 0 };
}

function addOnce<T extends { source: Source }>(tier: Map<string, T>, name: string, component: T): void {
  const other = tier.get(name)?.source.file;
  if (other && other !== component.source.file) {
    fail('project/duplicate', `"${name}" is also declared in ${other}.`, component.source, 'Rename or remove one.');
  }
  tier.set(name, component);
}

/** Reads the components in each tier of folders. A later tier replaces a namesake in an earlier one. */
export function discoverComponents(files: FileIndex, tiers: readonly (readonly ComponentFolder[])[]): Components {
  const modules = new Map<string, Module>();
  const themes = new Map<string, Theme>();
  const languagePacks: LanguagePack[] = [];
  for (const tier of tiers) {
    const tierModules = new Map<string, Module>();
    const tierThemes = new Map<string, Theme>();
    for (const folder of tier) {
      if (files.isFile(join(folder.path, 'etc/module.xml'))) {
        const module = readModule(folder.path);
        addOnce(tierModules, module.name, module);
      } else if (files.isFile(join(folder.path, 'theme.xml'))) {
        const theme = readTheme(folder);
        addOnce(tierThemes, `${theme.area}/${theme.code}`, theme);
      } else if (files.isFile(join(folder.path, 'language.xml'))) {
        languagePacks.push(readLanguagePack(folder.path));
      }
    }
    for (const [name, module] of tierModules) modules.set(name, module);
    for (const [id, theme] of tierThemes) themes.set(id, theme);
  }
  return { modules, themes, languagePacks: languagePacks.sort((a, b) => a.sortOrder - b.sortOrder) };
}
