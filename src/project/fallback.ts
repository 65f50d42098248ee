import { join, posix } from 'node:path';
import { fail } from '../diagnostics/diagnostic';
import type { Theme } from './components';
import type { Project } from './project';

/** `Acme_Hello::js/a.js`, taken apart. */
export interface FileId {
  readonly module?: string;
  readonly path: string;
}

export function parseFileId(id: string): FileId {
  const separator = id.indexOf('::');
  const module = separator === -1 ? undefined : id.slice(0, separator);
  const given = id.slice(separator === -1 ? 0 : separator + 2);
  const path = /^[./]|\/[./]/.test(given) ? posix.normalize(given).replace(/^\/+/, '') : given;
  if (/^\.\.?(\/|$)|^$|[\\\0]/.test(path) || (module !== undefined && !/^\w+$/.test(module))) {
    fail(
      'fallback/bad-id',
      `"${id}" does not name a file inside a module or theme.`,
      undefined,
      'Write Vendor_Module::path or path.',
    );
  }
  return { module, path };
}

/** Where a theme looks for files. Listing the candidates is apart from choosing one, so a miss can name them all. */
export class Fallback {
  /** The theme, then each ancestor. */
  readonly themes: readonly Theme[];

  constructor(
    readonly project: Project,
    readonly theme: Theme,
  ) {
    this.themes = project.themeChain(theme);
  }

  /** A `.phtml` id finds the `.njk` of the same name. PHP files come last, as they can only be reported. */
  templateCandidates(id: string): string[] {
    const { module, path } = parseFileId(id);
    const folders = [
      ...this.themes.map((theme) => join(theme.path, module ?? '', 'templates')),
      ...(module ? this.viewFolders(module).map((view) => join(view, 'templates')) : []),
      ...(module || !this.project.baseLayer.templates ? [] : [this.project.baseLayer.templates]),
    ];
    const stem = path.replace(/\.(phtml|njk)$/, '');
    const names = stem === path && posix.extname(path) ? [path] : [`${stem}.njk`, `${stem}.phtml`];
    return names.flatMap((name) => folders.map((folder) => join(folder, name)));
  }

  /** The folders that hold a module's static files, or without a module the theme's own, best first. */
  staticFolders(module: string | undefined, locale: string): string[] {
    const localized = (web: string): string => join(web, 'i18n', locale);
    const themeFolders = this.themes.map((theme) => join(theme.path, module ?? '', 'web'));
    const moduleFolders = module ? this.viewFolders(module).map((view) => join(view, 'web')) : [];
    return [
      ...themeFolders.flatMap((web) => [localized(web), web]),
      ...(module ? [...moduleFolders.map(localized), ...moduleFolders] : this.project.baseLayer.web),
    ];
  }

  staticCandidates(id: string, locale: string): string[] {
    const { module, path } = parseFileId(id);
    const library = module ? undefined : this.project.baseLayer.libraries?.get(path);
    return [...this.staticFolders(module, locale).map((folder) => join(folder, path)), ...(library ? [library] : [])];
  }

  firstExisting(candidates: readonly string[]): string | undefined {
    return candidates.find((file) => this.project.files.isFile(file));
  }

  // Disabled modules still resolve, as in Magento.
  private viewFolders(moduleName: string): string[] {
    const module = this.project.allModules.get(moduleName);
    return module ? [this.theme.area, 'base'].map((area) => join(module.path, 'view', area)) : [];
  }
}
