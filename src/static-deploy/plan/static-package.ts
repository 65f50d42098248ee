import type { Theme } from '../../project/components';
import { Fallback } from '../../project/fallback';
import type { FileIndex } from '../../project/file-index';
import type { Project } from '../../project/project';
import { looksLikeLocale } from './locales';
import { listWebFolder, type SourceFile } from './web-folder';

/** A file that answers to a published path. Of two, the lower rank is nearer in the fallback. */
export interface Candidate extends SourceFile {
  readonly rank: number;
}

type Candidates = ReadonlyMap<string, readonly Candidate[]>;

export const MODULE_NAME = /^[A-Za-z0-9]+_\w+$/;

const listings = new WeakMap<FileIndex, Map<string, ReadonlyMap<string, SourceFile>>>();

function localeOf(path: string): string | undefined {
  const name = path.startsWith('i18n/') ? path.split('/')[1] : undefined;
  return name && looksLikeLocale(name) ? name : undefined;
}

/** The sources of one `AREA/Vendor/theme/LOCALE` folder, by published path. */
export class StaticPackage {
  readonly id: string;
  readonly fallback: Fallback;
  private readonly byModule = new Map<string | undefined, Candidates>();
  private readonly localesSeen = new Set<string>();

  constructor(
    readonly project: Project,
    readonly theme: Theme,
    readonly locale: string,
  ) {
    this.id = `${theme.area}/${theme.code}/${locale}`;
    this.fallback = new Fallback(project, theme);
  }

  /** The files that answer to a published path, best first. */
  candidates(path: string): readonly Candidate[] {
    const [first = ''] = path.split('/', 1);
    const inModule = MODULE_NAME.test(first) ? this.filesOf(first).get(path) : undefined;
    return inModule ?? this.filesOf(undefined).get(path) ?? [];
  }

  /** The files of a module, or without one the theme's own and the base layer's. */
  filesOf(module: string | undefined): Candidates {
    const known = this.byModule.get(module);
    if (known) return known;
    const files = new Map<string, Candidate[]>();
    for (const [rank, folder] of this.fallback.staticFolders(module, this.locale).entries()) {
      for (const [name, source] of this.listing(folder, module)) {
        const locale = localeOf(name);
        if (locale) {
          this.localesSeen.add(locale);
          continue;
        }
        const path = module ? `${module}/${name}` : name;
        files.set(path, [...(files.get(path) ?? []), { file: source.file, refusal: source.refusal, rank }]);
      }
    }
    for (const [path, file] of (!module && this.project.baseLayer.libraries) || []) {
      files.set(path, [...(files.get(path) ?? []), { file, rank: Number.POSITIVE_INFINITY }]);
    }
    this.byModule.set(module, files);
    return files;
  }

  /** The locales for which this theme or any module has a `web/i18n` folder. All others have the same sources. */
  localesWithOwnFiles(): ReadonlySet<string> {
    const themeModules = this.fallback.themes.flatMap(({ path }) => this.project.files.folders(path));
    const modules = [...this.project.allModules.keys(), ...themeModules.filter((name) => MODULE_NAME.test(name))];
    for (const module of [undefined, ...modules]) this.filesOf(module);
    return this.localesSeen;
  }

  private listing(folder: string, module: string | undefined): ReadonlyMap<string, SourceFile> {
    const ofProject = listings.get(this.project.files) ?? new Map<string, ReadonlyMap<string, SourceFile>>();
    listings.set(this.project.files, ofProject);
    let listing = ofProject.get(folder);
    if (!listing) {
      listing = this.project.files.isFolder(folder) ? listWebFolder(folder, this.ownerOf(folder, module)) : new Map();
      ofProject.set(folder, listing);
    }
    return listing;
  }

  private ownerOf(folder: string, module: string | undefined): string {
    const components = [...this.fallback.themes, this.project.allModules.get(module ?? '')];
    const owner = components.find((component) => component && folder.startsWith(`${component.path}/`));
    return owner?.path ?? folder;
  }
}
