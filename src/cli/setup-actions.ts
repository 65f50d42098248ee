import { join, relative } from 'node:path';
import type { Command } from 'commander';
import type { Application } from '../app/application';
import { applyPatches, pendingPatches } from '../app/data-patches';
import { undeclaredNames } from '../db/schema/plan';
import { schemaPlanOf, type UpgradeOptions, upgradeSchema } from '../db/schema/upgrade';
import { generateWhitelist } from '../db/schema/whitelist';
import { fail, info } from '../diagnostics/diagnostic';
import { didYouMean } from '../diagnostics/suggest';
import { readDeployment } from '../project/deployment';
import { Project } from '../project/project';
import { refreshTypeConfig } from '../scaffold/type-config';
import { print, printDiagnostics, rootOf } from './terminal';
import { withApplication } from './with-application';

const UP_TO_DATE = 'The database is up to date.';
/** As in Magento, so that a deploy script can tell it from a failure. */
const UPGRADE_NEEDED = 2;

const describePatch = (name: string): string => `apply patch ${name}`;

async function reportUndeclared({ project, db }: Application): Promise<void> {
  const names = undeclaredNames(await schemaPlanOf(project, db));
  if (!names.length) return;
  const message = `No enabled module declares these, and they are kept: ${names.join(', ')}.`;
  const remedy = 'Only what a module lists in etc/db_schema_whitelist.json is dropped.';
  printDiagnostics([info('schema/undeclared', message, undefined, remedy)], project.root);
}

export function upgrade(options: UpgradeOptions, command: Command): Promise<void> {
  return withApplication(command, async (app) => {
    // Before the schema changes, so that patches in an impossible order stop everything.
    const patches = await pendingPatches(app);
    const changes = await upgradeSchema(app.project, app.db, options);
    for (const { description } of changes) print(description);
    if (options.dryRun) for (const { name } of patches) print(describePatch(name));
    else await applyPatches(app, (name) => print(describePatch(name)));
    if (!changes.length && !patches.length) print(UP_TO_DATE);
    else if (options.dryRun) print('Nothing was changed, since this is a dry run.');
    if (!options.dryRun && readDeployment(app.project.root).mode === 'developer') refreshTypeConfig(app.project.root);
    await reportUndeclared(app);
  });
}

export function showStatus(command: Command): Promise<void> {
  return withApplication(command, async (app) => {
    const { changes } = await schemaPlanOf(app.project, app.db);
    const patches = await pendingPatches(app);
    const pending = [
      ...changes.map(({ description }) => description),
      ...patches.map(({ name }) => describePatch(name)),
    ];
    print(pending.length ? ['Run "vitrine setup:upgrade" to:', ...pending].join('\n  ') : UP_TO_DATE);
    if (pending.length) process.exitCode = UPGRADE_NEEDED;
    await reportUndeclared(app);
  });
}

export function writeWhitelists(moduleName: string, command: Command): void {
  const { root, files, allModules } = new Project(rootOf(command));
  const withSchema = [...allModules.values()].filter(({ path }) => files.isFile(join(path, 'etc/db_schema.xml')));
  const modules = withSchema.filter(({ name, path }) =>
    moduleName === 'all' ? path.startsWith(join(root, 'app/code/')) : name === moduleName,
  );
  if (!modules.length) {
    const names = withSchema.map(({ name }) => name);
    const which = moduleName === 'all' ? 'in app/code' : `named "${moduleName}"`;
    fail('schema/no-module', `No module ${which} has an etc/db_schema.xml.`, undefined, didYouMean(moduleName, names));
  }
  for (const module of modules) print(`Wrote ${relative(root, generateWhitelist(module))}.`);
}
