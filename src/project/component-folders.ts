import { realpathSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { isRecord, readJson } from '../formats/json';
import { readText } from '../formats/text';
import type { FileIndex } from './file-index';
import { packagePath } from './package-path';

/** A folder that may hold a module, a theme or a language pack. */
export interface ComponentFolder {
  readonly path: string;
  /** `area/Vendor/name`, should it be a theme. */
  readonly themeId?: string;
}

function foldersAtDepth(files: FileIndex, folder: string, depth: number): string[] {
  if (depth === 0) return [folder];
  return files.folders(folder).flatMap((name) => foldersAtDepth(files, join(folder, name), depth - 1));
}

function field(value: unknown, ...path: string[]): unknown {
  return path.reduce((parent, key) => (isRecord(parent) ? parent[key] : undefined), value);
}

function manifest(files: FileIndex, file: string): unknown {
  return files.isFile(file) ? readJson(file).value : undefined;
}

export function bundledFolders(files: FileIndex): ComponentFolder[] {
  const themeId = (name: string): string => `${name === 'admin' ? 'adminhtml' : 'frontend'}/Vitrine/${name}`;
  return [
    ...foldersAtDepth(files, packagePath('modules'), 1).map((path) => ({ path })),
    ...foldersAtDepth(files, packagePath('themes'), 1).map((path) => ({ path, themeId: themeId(basename(path)) })),
  ];
}

export function appFolders(files: FileIndex, root: string): ComponentFolder[] {
  const themeId = (path: string): string => path.split(/[\\/]/).slice(-3).join('/');
  return [
    ...foldersAtDepth(files, join(root, 'app/code'), 2).map((path) => ({ path })),
    ...foldersAtDepth(files, join(root, 'app/i18n'), 2).map((path) => ({ path })),
    ...foldersAtDepth(files, join(root, 'app/design'), 3).map((path) => ({ path, themeId: themeId(path) })),
  ];
}

function installedPackage(files: FileIndex, from: string, name: string): string | undefined {
  const path = join(from, 'node_modules', name);
  if (files.isFolder(path)) return path;
  return dirname(from) === from ? undefined : installedPackage(files, dirname(from), name);
}

function dependenciesOf(files: FileIndex, folder: string, kinds: readonly string[]): string[] {
  const own = manifest(files, join(folder, 'package.json'));
  const names = kinds.flatMap((kind) => Object.keys(field(own, kind) ?? {}));
  return names.flatMap((name) => installedPackage(files, folder, name) ?? []);
}

/**
 * The project's npm dependencies, and those of each that is a module or theme, such as a theme's parent.
 * A theme names itself in its package.json, as `vitrine.theme`.
 */
export function npmFolders(files: FileIndex, root: string): ComponentFolder[] {
  const isComponent = (path: string): boolean =>
    ['etc/module.xml', 'theme.xml', 'language.xml'].some((file) => files.isFile(join(path, file)));
  const found = new Map<string, ComponentFolder>();
  const paths = dependenciesOf(files, root, ['dependencies', 'devDependencies', 'optionalDependencies']);
  for (const path of paths) {
    // Links can lead to one package by several paths.
    const realPath = isComponent(path) && realpathSync(path);
    if (!realPath || found.has(realPath)) continue;
    const themeId = field(manifest(files, join(path, 'package.json')), 'vitrine', 'theme');
    found.set(realPath, { path, themeId: typeof themeId === 'string' ? themeId : undefined });
    paths.push(...dependenciesOf(files, realPath, ['dependencies', 'peerDependencies', 'optionalDependencies']));
  }
  return [...found.values()];
}

function registeredFolders(files: FileIndex, composerPackage: string): string[] {
  if (files.isFile(join(composerPackage, 'etc/module.xml'))) return [composerPackage];
  const manifestFile = join(composerPackage, 'composer.json');
  const mayRegister = files.isFile(manifestFile) && readText(manifestFile).includes('registration.php');
  const autoloaded = mayRegister ? field(manifest(files, manifestFile), 'autoload', 'files') : undefined;
  const registrations = Array.isArray(autoloaded) ? autoloaded.map(String) : [];
  const nested = registrations.filter((file) => basename(file) === 'registration.php');
  return [...new Set([composerPackage, ...nested.map((file) => dirname(join(composerPackage, file)))])];
}

/** Composer packages. A theme's id is read from its registration.php as text. */
export function vendorFolders(files: FileIndex, root: string): ComponentFolder[] {
  const packages = foldersAtDepth(files, join(root, 'vendor'), 2);
  return packages
    .flatMap((path) => registeredFolders(files, path))
    .map((path) => {
      const registration = join(path, 'registration.php');
      if (!files.isFile(join(path, 'theme.xml')) || !files.isFile(registration)) return { path };
      return { path, themeId: /THEME\s*,\s*['"]([^'"]+)['"]/.exec(readText(registration))?.[1] };
    });
}
