import { join } from 'node:path';
import { childrenNamed } from '../formats/xml';
import type { Project } from '../project/project';
import type { SourceFiles } from './source-files';

export interface ControllerFile {
  readonly file: string;
  /** The handle as it would be if it began with the route's frontName rather than its id. */
  readonly addressHandle: string;
}

/** By the handle of their page. */
export type Controllers = ReadonlyMap<string, ControllerFile>;

// PHP has no class `New`, so `NewAction` answers to both names.
function actionsOf(path: string): string[] {
  const action = /^(?!Adminhtml\/)(.+\/\w+)\.(?:php|ts|js)$/.exec(path)?.[1]?.replaceAll('/', '_').toLowerCase();
  if (!action) return [];
  return path.endsWith('Action.php') ? [action, action.slice(0, -'action'.length)] : [action];
}

const DECLARED_ACTIONS = { grid: ['index'], form: ['index', 'edit', 'new'] };

/** The pages of the grids and forms in an area's ui.xml, which have no controller files. */
function declaredPages(file: string, sources: SourceFiles): [string, ControllerFile][] {
  return Object.entries(DECLARED_ACTIONS).flatMap(([kind, actions]) =>
    childrenNamed(sources.xml(file), kind)
      .flatMap(({ attributes: { id = '' } }) => actions.map((action) => `${id.replace('/', '_')}_${action}`))
      .map((handle): [string, ControllerFile] => [handle, { file, addressHandle: handle }]),
  );
}

/** Goes by file names alone, so that it knows PHP controllers too. */
export function listControllers(
  { modules, allModules, files }: Project,
  area: string,
  sources: SourceFiles,
): Controllers {
  const routes = modules
    .map(({ path }) => join(path, 'etc', area, 'routes.xml'))
    .filter((file) => files.isFile(file))
    .flatMap((file) => childrenNamed(sources.xml(file), 'router'))
    .flatMap((router) => childrenNamed(router, 'route'));
  const declarations = modules
    .map(({ path }) => join(path, 'etc', area, 'ui.xml'))
    .filter((file) => files.isFile(file));
  const controllers = new Map(declarations.flatMap((file) => declaredPages(file, sources)));
  for (const route of routes) {
    const { id = '', frontName = id } = route.attributes;
    for (const module of childrenNamed(route, 'module').flatMap(
      ({ attributes }) => allModules.get(attributes.name ?? '') ?? [],
    )) {
      const folder = join(
        module.path,
        'Controller',
        area === 'frontend' ? '' : area.replace(/^./, (c) => c.toUpperCase()),
      );
      for (const path of files.filesBelow(folder)) {
        for (const action of actionsOf(path)) {
          const addressHandle = `${frontName.toLowerCase()}_${action}`;
          controllers.set(`${id.toLowerCase()}_${action}`, { file: join(folder, path), addressHandle });
        }
      }
    }
  }
  return controllers;
}
