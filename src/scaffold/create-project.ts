import { existsSync, mkdirSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { packagePath } from '../project/package-path';
import { writeScaffold } from './scaffold';
import { writeTypeConfig } from './type-config';

/** A project's folders, and its files for git and TypeScript. The user's own are kept. */
export function createProject(root: string): void {
  for (const folder of ['app/code', 'app/design/frontend', 'pub/media'])
    mkdirSync(join(root, folder), { recursive: true });
  // `npm start` makes the checkout a project, and that has such files of its own.
  if (realpathSync(root) === packagePath()) return;
  writeScaffold('project', root, {}, (path) => !existsSync(join(root, path)));
  writeTypeConfig(root);
}
