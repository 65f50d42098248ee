import { existsSync, readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { writeFileAtomically } from '../formats/write-file';
import type { Module } from '../project/components';
import { packagePath } from '../project/package-path';
import { Project } from '../project/project';

const HEADER = '// Written by "vitrine init", "module:create" and "setup:upgrade". Put your options in tsconfig.json.';

/** As the code loader sees a module's files: each compiled alone, and imported without an extension. */
const COMPILER_OPTIONS = {
  target: 'es2023',
  lib: ['es2023'],
  module: 'preserve',
  moduleResolution: 'bundler',
  isolatedModules: true,
  resolveJsonModule: true,
  skipLibCheck: true,
  noEmit: true,
};

const typeConfigFile = (root: string): string => join(root, 'tsconfig.vitrine.json');

/** A bundled module is read as declarations, so that the project's options never judge its source. */
const typesOf = ({ path }: Module): string =>
  path.startsWith(packagePath('modules') + sep) ? packagePath('dist/types', relative(packagePath(), path)) : path;

/** Tells TypeScript where each module is, since an import names a module and not a package. */
export function writeTypeConfig(root: string): void {
  const fromRoot = (...segments: string[]): string => `./${relative(root, join(...segments)).replaceAll(sep, '/')}`;
  const modules = [...new Project(root).allModules.values()];
  const paths = {
    vitrine: [fromRoot(packagePath('dist/types/src/index.d.ts'))],
    ...Object.fromEntries(modules.map((module) => [`${module.name}/*`, [fromRoot(typesOf(module), '*')]])),
  };
  const config = {
    compilerOptions: { ...COMPILER_OPTIONS, paths },
    // The modules' declarations add their tables to `Tables`, whether or not they are imported.
    include: ['./app/code', fromRoot(packagePath('dist/types/modules'))],
    exclude: ['./app/code/*/*/view'],
  };
  const text = `${HEADER}\n${JSON.stringify(config, null, 2).replace(/\[\s+(".*")\s+\]/g, '[$1]')}\n`;
  const file = typeConfigFile(root);
  if (!existsSync(file) || readFileSync(file, 'utf8') !== text) writeFileAtomically(file, text);
}

export function refreshTypeConfig(root: string): void {
  if (existsSync(typeConfigFile(root))) writeTypeConfig(root);
}
