import { createHash, type Hash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { packagePath } from '../../../project/package-path';
import type { Project } from '../../../project/project';
import type { Environment } from '../../../project/scope-config';
import { settingsFile } from '../../../project/settings';

/** The static release, which is in every page's key, stands for `web`. */
const SKIPPED = /^(\..*|node_modules|web|.*\.(map|d\.ts))$/;

/** Compiled copies of modules, which come and go. */
const COMPILED = packagePath('dist/code');

function addFiles(hash: Hash, path: string): void {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (stats?.isFile()) hash.update(`${stats.size}:`).update(readFileSync(path));
  if (!stats?.isDirectory()) return;
  for (const name of readdirSync(path).sort()) {
    const child = join(path, name);
    if (!SKIPPED.test(name) && child !== COMPILED) addFiles(hash.update(`/${name}\n`), child);
  }
  hash.update('/..\n');
}

/** Equal on two machines if they would render the same data alike. Paths and file times play no part. */
export function codeRelease(project: Project, environment: Environment = process.env): string {
  const paths = [
    ...['package.json', 'dist', 'etc', 'layout', 'templates'].map((name) => packagePath(name)),
    ...[...project.modules, ...project.themes, ...project.languagePacks].map((component) => component.path),
    settingsFile(project.root),
    join(project.root, 'package-lock.json'),
  ];
  const settings = Object.entries(environment).filter(([name]) => name.startsWith('CONFIG__'));
  // ICU formats prices and dates.
  const hash = createHash('sha256').update(JSON.stringify([process.versions.icu, settings.sort()]));
  for (const path of paths) addFiles(hash, path);
  return hash.digest('base64url');
}
