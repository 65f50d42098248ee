import { join, relative, sep } from 'node:path';
import type { Application } from '../../app/application';
import { packagePath } from '../../project/package-path';
import type { Project } from '../../project/project';
import type { FileChange } from './file-watcher';

/**
 * How much of a running site a change puts out of date. Static files are built from their content when asked for, so
 * an edit of one reaches `nothing`. `view` is layouts, templates, translations and the lists of files. `site` is all.
 */
export type Reach = 'nothing' | 'view' | 'site';

const BASE_VIEW_FOLDERS = ['layout', 'templates', 'web'];

export const isStylesheet = (file: string): boolean => /\.(s[ac]ss|less|css)$/i.test(file);

export function watchedPaths({ root, allModules, themes, languagePacks, baseLayer }: Project): string[] {
  return [
    ...['app', 'package.json'].map((name) => join(root, name)),
    ...[...BASE_VIEW_FOLDERS, 'modules', 'themes'].map((folder) => packagePath(folder)),
    ...baseLayer.web,
    ...[...allModules.values(), ...themes, ...languagePacks].map((component) => component.path),
  ];
}

function pathBelow(file: string, components: Iterable<{ readonly path: string }>): string | undefined {
  const owner = [...components].find(({ path }) => file.startsWith(path + sep));
  return owner && relative(owner.path, file).split(sep).join('/');
}

export function reachOf({ file, isEdit }: FileChange, { project, classes }: Application): Reach {
  if (classes.code.hasRead(file)) return 'site';
  const inModule = pathBelow(file, project.allModules.values());
  const inTheme = pathBelow(file, project.themes);
  const isBase = BASE_VIEW_FOLDERS.some((folder) => file.startsWith(packagePath(folder) + sep));
  const isStatic =
    /^view\/\w+\/web\//.test(inModule ?? '') ||
    /^(\w+\/)?web\//.test(inTheme ?? '') ||
    project.baseLayer.web.some((folder) => file.startsWith(folder + sep));
  if (isStatic) return isEdit ? 'nothing' : 'view';
  if (inModule !== undefined) return /^(view|i18n)\//.test(inModule) ? 'view' : 'site';
  if (inTheme !== undefined) return /^(theme\.xml|package\.json|etc\/)/.test(inTheme) ? 'site' : 'view';
  return isBase ? 'view' : 'site';
}
