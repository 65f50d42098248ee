import { statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fail } from '../diagnostics/diagnostic';
import { didYouMean } from '../diagnostics/suggest';
import { browserLibraries } from './browser-libraries';
import { appFolders, bundledFolders, npmFolders, vendorFolders } from './component-folders';
import type { BaseLayer, LanguagePack, Module, Theme } from './components';
import { discoverComponents } from './discover';
import { FileIndex } from './file-index';
import { readMagentoModuleList } from './magento-module-list';
import { orderModules } from './module-order';
import { packagePath } from './package-path';
import { readSettings, type Settings, settingsFile } from './settings';

const STAND_IN_THEMES: Readonly<Record<string, string>> = {
  'Magento/blank': 'Vitrine/blank',
  'Magento/luma': 'Vitrine/atelier',
};

export interface ProjectOptions {
  /** Leave out the bundled modules, themes and base layer. Implied in a Magento checkout. */
  readonly bare?: boolean;
}

/** A snapshot of a project's modules, themes and files. Open it again to see changes. */
export class Project {
  readonly root: string;
  /** Developer mode replaces it when only view files change, so whatever is kept of those must go with it. */
  files: FileIndex;
  readonly isMagentoCheckout: boolean;
  readonly isBare: boolean;
  readonly settings: Settings;
  readonly baseLayer: BaseLayer;
  /** Enabled or not, by name, in load order. */
  readonly allModules: ReadonlyMap<string, Module>;
  /** The enabled modules, in load order. */
  readonly modules: readonly Module[];
  readonly themes: readonly Theme[];
  readonly languagePacks: readonly LanguagePack[];

  constructor(root: string, { bare = false }: ProjectOptions = {}) {
    this.root = resolve(root);
    if (!statSync(this.root, { throwIfNoEntry: false })?.isDirectory()) {
      fail('project/no-root', `The project folder "${root}" does not exist.`, undefined, 'Check --root.');
    }
    const files = new FileIndex([this.root, packagePath()]);
    const magentoModuleList = join(this.root, 'app/etc/config.php');
    const hasMagentoModuleList = files.isFile(magentoModuleList);
    this.files = files;
    this.isMagentoCheckout =
      hasMagentoModuleList ||
      ['vendor/magento/framework', 'lib/internal/Magento'].some((path) => files.isFolder(join(this.root, path)));
    this.isBare = bare || this.isMagentoCheckout;
    this.settings = readSettings(settingsFile(this.root));
    this.baseLayer = this.findBaseLayer();

    const { modules, themes, languagePacks } = discoverComponents(files, [
      this.isBare ? [] : bundledFolders(files),
      this.isMagentoCheckout ? vendorFolders(files, this.root) : npmFolders(files, this.root),
      appFolders(files, this.root),
    ]);
    this.themes = [...themes.values()];
    this.languagePacks = languagePacks;

    if (hasMagentoModuleList) {
      const states = readMagentoModuleList(magentoModuleList);
      const names = new Set([...states.keys(), ...modules.keys()]);
      const ordered = [...names].flatMap((name) => modules.get(name) ?? []);
      this.allModules = new Map(ordered.map((module) => [module.name, module]));
      this.modules = ordered.filter((module) => states.get(module.name));
    } else {
      const ordered = orderModules(modules);
      this.allModules = new Map(ordered.map((module) => [module.name, module]));
      this.modules = ordered.filter((module) => this.settings.modules[module.name] !== false);
    }
  }

  isEnabled(moduleName: string): boolean {
    return this.modules.some((module) => module.name === moduleName);
  }

  findTheme(area: string, code: string): Theme | undefined {
    const named = (name?: string): Theme | undefined =>
      this.themes.find((theme) => theme.area === area && theme.code === name);
    return named(code) ?? named(STAND_IN_THEMES[code]);
  }

  theme(area: string, code: string): Theme {
    return this.findTheme(area, code) ?? this.refuseTheme(area, code);
  }

  /** The theme, then each of its ancestors. */
  themeChain(theme: Theme): Theme[] {
    const chain = [theme];
    for (let parent = theme.parent; parent; parent = chain.at(-1)?.parent) {
      const ancestor =
        this.findTheme(theme.area, parent.code) ?? this.refuseTheme(theme.area, parent.code, parent.source);
      if (chain.includes(ancestor)) {
        const cycle = [...chain, ancestor].map(({ code }) => code).join(' -> ');
        fail('theme/parent-cycle', `Theme parents form a cycle: ${cycle}.`, parent.source);
      }
      chain.push(ancestor);
    }
    return chain;
  }

  private refuseTheme(area: string, code: string, at?: Theme['source']): never {
    const known = this.themes.filter((theme) => theme.area === area).map((theme) => theme.code);
    const remedy = didYouMean(code, known) ?? `Themes of this area: ${known.join(', ') || 'none'}.`;
    return fail('theme/unknown', `There is no ${area} theme "${code}".`, at, remedy);
  }

  private findBaseLayer(): BaseLayer {
    const libraries = ['lib/web', 'vendor/magento/magento2-base/lib/web'].map((path) => join(this.root, path));
    const web = libraries.filter((folder) => this.files.isFolder(folder)).slice(0, 1);
    if (this.isBare) return { web };
    return {
      layout: packagePath('layout'),
      templates: packagePath('templates'),
      web: [...web, packagePath('web')],
      libraries: browserLibraries(),
    };
  }
}
