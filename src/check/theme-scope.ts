import { dirname, join } from 'node:path';
import { descendantsOf, type XmlElement } from '../formats/xml';
import type { Module, Theme } from '../project/components';
import { Fallback } from '../project/fallback';
import type { Project } from '../project/project';
import { listTemplates, type TemplateFile } from '../project/template-files';
import { type Asset, listAssets } from '../static-deploy/plan/assets';
import { StaticPackage } from '../static-deploy/plan/static-package';
import { requireConfigFiles } from '../static-deploy/transform/requirejs-config';
import { type Controllers, listControllers } from './controllers';
import type { SourceFiles } from './source-files';
import { ThemeLayouts } from './theme-layouts';

/** What the checks of one theme look at: its own files, its ancestors' and the enabled modules'. */
export class ThemeScope {
  readonly fallback: Fallback;
  readonly controllers: Controllers;
  readonly layouts: ThemeLayouts;
  /** Every element of every layout file. */
  readonly layoutElements: readonly XmlElement[];
  readonly templates: readonly TemplateFile[];
  readonly staticPackage: StaticPackage;
  /** By published path. */
  readonly assets: ReadonlyMap<string, Asset>;
  /** The modules' and themes' own scripts and Knockout templates, as far as they are published. */
  readonly browserFiles: readonly string[];
  readonly requireConfigs: readonly string[];
  /** The modules' server code. A Magento checkout has none that runs here. */
  readonly codeFiles: readonly string[];
  /** The XML in the `etc` folders that this area reads. */
  readonly wiringFiles: readonly string[];
  private readonly owners: ReadonlyMap<string, Module | Theme>;

  constructor(
    readonly project: Project,
    readonly theme: Theme,
    /** The locales that everything should be translated into. */
    readonly locales: readonly string[],
    readonly sources: SourceFiles,
  ) {
    this.fallback = new Fallback(project, theme);
    this.owners = new Map([...project.modules, ...this.fallback.themes].map((owner) => [owner.path, owner]));
    this.controllers = listControllers(project, theme.area, sources);
    this.layouts = new ThemeLayouts(project, theme, new Set(this.controllers.keys()));
    this.layoutElements = this.layouts.roots.flatMap(descendantsOf);
    this.templates = listTemplates(this.fallback);
    this.staticPackage = new StaticPackage(project, theme, 'en_US');
    this.assets = listAssets(this.staticPackage);
    this.browserFiles = [...this.assets.values()].flatMap((asset) =>
      'source' in asset && /(?<!\.min)\.(js|html)$/.test(asset.path) && this.ownerOf(asset.source.file)
        ? asset.source.file
        : [],
    );
    this.requireConfigs = requireConfigFiles(this.staticPackage).map(({ file }) => file);
    this.codeFiles = project.isMagentoCheckout ? [] : project.modules.flatMap((module) => this.codeOf(module));
    this.wiringFiles = [...project.modules, ...this.fallback.themes]
      .flatMap(({ path }) => [join(path, 'etc'), join(path, 'etc', theme.area)])
      .flatMap((folder) =>
        project.files.files(folder).flatMap((name) => (name.endsWith('.xml') ? join(folder, name) : [])),
      );
  }

  /** The module or theme that a file belongs to. */
  ownerOf(file: string): Module | Theme | undefined {
    const folder = dirname(file);
    return this.owners.get(folder) ?? (folder === file ? undefined : this.ownerOf(folder));
  }

  /** The layouts, templates, scripts, code and wiring. */
  get sourceFiles(): string[] {
    const layouts = this.layouts.roots.map(({ source }) => source.file);
    const templates = this.templates.map(({ file }) => file);
    return [layouts, templates, this.requireConfigs, this.browserFiles, this.codeFiles, this.wiringFiles].flat();
  }

  isMentioned(pattern: RegExp, exceptIn: string): boolean {
    return this.sourceFiles.some((file) => file !== exceptIn && pattern.test(this.sources.text(file)));
  }

  /** A module's server code, PHP included. */
  codeOf({ path }: Module): string[] {
    const { files } = this.project;
    return files
      .folders(path)
      .filter((name) => /^[A-Z]/.test(name) && name !== 'Test')
      .flatMap((name) => files.filesBelow(join(path, name)).map((file) => join(path, name, file)))
      .filter((file) => /(?<!\.d)\.(ts|js|php)$/.test(file));
  }
}
