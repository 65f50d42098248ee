import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Command } from 'commander';
import { fail } from '../diagnostics/diagnostic';
import { displayPath } from '../diagnostics/format';
import { readText } from '../formats/text';
import { writeFileAtomically } from '../formats/write-file';
import { createOverride, type OverrideOptions } from '../overrides/create-override';
import { ownThemes } from '../overrides/own-themes';
import type { Theme } from '../project/components';
import { packagePath } from '../project/package-path';
import { Project } from '../project/project';
import { createModule, routeOf } from '../scaffold/create-module';
import { createTheme, type NewTheme } from '../scaffold/create-theme';
import { scaffoldText } from '../scaffold/scaffold';
import { refreshTypeConfig } from '../scaffold/type-config';
import { themeNamed } from './choose-theme';
import { print, rootOf } from './terminal';

function report(files: readonly string[], { root }: Project, note?: string | false): void {
  for (const file of files) print(displayPath(file, root));
  if (note) process.stderr.write(`${note}\n`);
}

export function newTheme(code: string, flags: NewTheme, command: Command): void {
  const project = new Project(rootOf(command));
  const isForStores = !project.isMagentoCheckout && flags.area === 'frontend';
  report(
    createTheme(project, code, flags),
    project,
    isForStores && `To use it: vitrine config:set design/theme/theme_id ${code}`,
  );
}

export function newModule(name: string, { page }: { page: boolean }, command: Command): void {
  const project = new Project(rootOf(command));
  const note = project.isMagentoCheckout
    ? `To use it: bin/magento module:enable ${name}`
    : page && `Its page is at /${routeOf(name)}.`;
  report(createModule(project, name, page), project, note);
  refreshTypeConfig(project.root);
}

function onlyOwnTheme(project: Project, area: string | undefined): Theme {
  const themes = ownThemes(project).filter((theme) => theme.area === (area ?? 'frontend'));
  const [only, ...others] = themes;
  if (!only)
    fail('theme/none', 'The project has no theme of its own.', undefined, 'Make one: vitrine theme:create Vendor/name');
  if (others.length)
    fail(
      'theme/ambiguous',
      'The project has several themes.',
      undefined,
      `Name one with --theme: ${themes.map(({ code }) => code).join(', ')}.`,
    );
  return only;
}

export function override(
  id: string,
  flags: OverrideOptions & { theme?: string; area?: string },
  command: Command,
): void {
  const project = new Project(rootOf(command));
  const theme = flags.theme ? themeNamed(project, flags.theme, flags.area) : onlyOwnTheme(project, flags.area);
  const { file, original } = createOverride(project, theme, id, flags);
  report([file], project, original && `Its original is ${displayPath(original, project.root)}.`);
}

export function urnCatalog(path: string, command: Command): void {
  const project = new Project(rootOf(command));
  const file = resolve(project.root, path);
  const catalog = scaffoldText('urn-catalog.xml', { SCHEMAS: pathToFileURL(packagePath('schemas')).href });
  const [, signature = ''] = catalog.split('\n');
  if (existsSync(file) && !readText(file).includes(signature))
    fail('scaffold/exists', 'This file is in the way, so nothing was written.', { file });
  writeFileAtomically(file, catalog);
  report(
    [file],
    project,
    `In VS Code with Red Hat's XML extension, set "xml.catalogs": [${JSON.stringify(displayPath(file, project.root))}].`,
  );
}
