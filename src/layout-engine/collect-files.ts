import { join } from 'node:path';
import { type Diagnostic, DiagnosticError, error, type Report, warning } from '../diagnostics/diagnostic';
import { didYouMean } from '../diagnostics/suggest';
import type { Theme } from '../project/components';
import type { Project } from '../project/project';

export type LayoutFolder = 'layout' | 'page_layout';

/** Handle to its files, in the order in which they apply. */
export type FilesByHandle = ReadonlyMap<string, readonly string[]>;

/** A place in the file order. An override takes the place over. */
interface Slot {
  readonly handle: string;
  file: string;
}

/** The module whose name the base layer answers to in overrides. */
export const BASE_LAYER_MODULE = 'Magento_Theme';

const refuse: Report = (fault) => {
  throw new DiagnosticError(fault);
};

function slotsIn({ files }: Project, folder: string): Slot[] {
  const names = files.files(folder).filter((name) => name.endsWith('.xml') && !name.startsWith('.'));
  return names.map((name) => ({ handle: name.slice(0, -'.xml'.length), file: join(folder, name) }));
}

class Collection {
  readonly slots: Slot[] = [];
  private readonly replaceable = new Map<string, Slot>();

  constructor(
    private readonly project: Project,
    readonly report: Report,
  ) {}

  /** Only files with an `owner` can be overridden. */
  append(folder: string, owner?: string): void {
    for (const slot of slotsIn(this.project, folder)) {
      this.slots.push(slot);
      if (owner) this.replaceable.set(`${owner}/${slot.handle}`, slot);
    }
  }

  override(folder: string, owner: string): void {
    for (const { handle, file } of slotsIn(this.project, folder)) {
      const original = this.replaceable.get(`${owner}/${handle}`);
      if (original) original.file = file;
      else this.report(this.nothingToOverride({ handle, file }, owner));
    }
  }

  private nothingToOverride({ handle, file }: Slot, owner: string): Diagnostic {
    const handles = [...this.replaceable].flatMap(([key, slot]) => (key.startsWith(`${owner}/`) ? slot.handle : []));
    const remedy =
      didYouMean(handle, handles) ??
      'To add instructions, take the file out of override/. Files in view/base cannot be overridden.';
    const message = `There is no ${handle}.xml in ${owner} for this file to replace.`;
    return error('layout/nothing-to-override', message, { file, line: 1 }, remedy);
  }
}

function overrideAncestors(project: Project, theme: Theme, module: string, folder: string, into: Collection): void {
  const ancestors = project.themeChain(theme).slice(1);
  const codes = project.files
    .folders(folder)
    .flatMap((vendor) => project.files.folders(join(folder, vendor)).map((name) => `${vendor}/${name}`));
  for (const code of codes) {
    const [first] = slotsIn(project, join(folder, code));
    if (!first) continue;
    const ancestor = ancestors.find((candidate) => candidate === project.findTheme(theme.area, code));
    if (ancestor) into.override(join(folder, code), `${ancestor.code}/${module}`);
    else {
      const message = `This file overrides the theme ${code}, which is not an ancestor of ${theme.code}.`;
      const remedy = `Its ancestors: ${ancestors.map((candidate) => candidate.code).join(', ') || 'none'}.`;
      into.report(error('layout/override-not-ancestor', message, { file: first.file, line: 1 }, remedy));
    }
  }
}

/** The files in one kind of folder: the base layer's, the modules', then the themes' from the oldest. */
export function collectFiles(project: Project, theme: Theme, kind: LayoutFolder, report = refuse): FilesByHandle {
  const collection = new Collection(project, report);
  const { layout: baseLayer } = project.baseLayer;
  const views = [
    ...(baseLayer ? [{ name: BASE_LAYER_MODULE, view: baseLayer }] : []),
    ...project.modules.map(({ name, path }) => ({ name, view: join(path, 'view') })),
  ];
  for (const { name, view } of views) {
    collection.append(join(view, 'base', kind));
    collection.append(join(view, theme.area, kind), `${name}/view/${theme.area}`);
  }

  const modules = new Set(project.modules.map(({ name }) => name));
  const moduleOrder = baseLayer && !modules.has(BASE_LAYER_MODULE) ? [BASE_LAYER_MODULE, ...modules] : [...modules];
  for (const layer of project.themeChain(theme).toReversed()) {
    const present = new Set(project.files.folders(layer.path));
    for (const module of moduleOrder.filter((name) => present.has(name))) {
      const folder = join(layer.path, module, kind);
      collection.append(folder, `${layer.code}/${module}`);
      collection.override(join(folder, 'override/base'), `${module}/view/${theme.area}`);
      overrideAncestors(project, layer, module, join(folder, 'override/theme'), collection);
    }
  }

  const byHandle = new Map<string, string[]>();
  for (const { handle, file } of collection.slots) byHandle.set(handle, [...(byHandle.get(handle) ?? []), file]);
  return byHandle;
}

/** Layout files that a theme keeps where nothing reads them. Folders for modules that are not installed are normal. */
export function findStrayFiles(project: Project, theme: Theme): Diagnostic[] {
  const stray = (folder: string, cause: string, remedy: string): Diagnostic[] =>
    (['layout', 'page_layout'] as const)
      .flatMap((kind) => slotsIn(project, join(folder, kind)))
      .map(({ file }) => warning('layout/stray-file', `This file is never read: ${cause}.`, { file, line: 1 }, remedy));
  const isMisspelling = (folder: string): string | undefined =>
    [...project.allModules.keys()].some((name) => name.toLowerCase() === folder.toLowerCase())
      ? didYouMean(folder, project.allModules.keys())
      : undefined;
  return project.themeChain(theme).flatMap(({ path }) => [
    ...stray(path, 'it is not in the folder of a module', 'Move its folder into one, such as Magento_Theme/.'),
    ...project.files.folders(path).flatMap((folder) => {
      const remedy = project.allModules.has(folder) ? undefined : isMisspelling(folder);
      return remedy ? stray(join(path, folder), `there is no module "${folder}"`, remedy) : [];
    }),
  ]);
}
