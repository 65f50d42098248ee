import { join } from 'node:path';
import { fail } from '../diagnostics/diagnostic';
import type { Project } from '../project/project';
import { writeScaffold } from './scaffold';

export const routeOf = (moduleName: string): string => moduleName.toLowerCase();

/** A module with one page, or without `withPage` just its declaration. Gives the files written. */
export function createModule(project: Project, name: string, withPage: boolean): string[] {
  const [, vendor = '', title = ''] =
    /^([A-Z][A-Za-z\d]*)_([A-Z][A-Za-z\d]*)$/.exec(name) ??
    fail(
      'module/bad-name',
      `"${name}" is not a module name.`,
      undefined,
      'Write it as Vendor_Name, each part starting with a capital.',
    );
  const existing = [...project.allModules.values()].find((module) => routeOf(module.name) === routeOf(name));
  if (existing) fail('module/exists', `The module ${existing.name} exists already.`, existing.source);
  const values = { MODULE: name, NAMESPACE: `${vendor}\\${title}`, ROUTE: routeOf(name), TITLE: title };
  const isWanted = (path: string): boolean => withPage || /module\.xml$|registration\.php$/.test(path);
  return writeScaffold(
    project.isMagentoCheckout ? 'magento-module' : 'module',
    join(project.root, 'app/code', vendor, title),
    values,
    isWanted,
  );
}
