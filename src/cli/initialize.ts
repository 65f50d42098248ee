import { cpSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Command } from 'commander';
import type { Application } from '../app/application';
import type { CommandInput } from '../app/console-command';
import { applyPatches } from '../app/data-patches';
import { upgradeSchema } from '../db/schema/upgrade';
import { fail } from '../diagnostics/diagnostic';
import { packagePath } from '../project/package-path';
import { readSettings, type Settings, settingsFile, writeSettings } from '../project/settings';
import { createProject } from '../scaffold/create-project';
import { moduleCommands, terminalFor } from './module-commands';
import { rootOf } from './terminal';
import { withApplication } from './with-application';

/** demo/install.json. Its paths are relative to demo/. */
interface DemoRecipe {
  /** Source to destination in the project. */
  readonly copy: Readonly<Record<string, string>>;
  readonly commands: readonly { name: string; files: string[]; folders?: Record<string, string> }[];
}

const demoPath = (path: string): string => packagePath('demo', path);

function withDemoSettings(own: Settings): Settings {
  const demo = readSettings(demoPath('config.json'));
  return {
    modules: own.modules,
    stores: { ...own.stores, ...demo.stores },
    system: {
      default: { ...demo.system.default, ...own.system.default },
      websites: { ...demo.system.websites, ...own.system.websites },
      stores: { ...demo.system.stores, ...own.system.stores },
    },
  };
}

async function installDemo(app: Application, recipe: DemoRecipe): Promise<void> {
  for (const { name, files, folders = {} } of recipe.commands) {
    const command = moduleCommands(app, name).find((candidate) => candidate.name === name);
    if (!command) fail('init/demo-needs-module', `The demo needs the command ${name}, whose module is disabled.`);
    const options = Object.fromEntries(Object.entries(folders).map(([option, path]) => [option, demoPath(path)]));
    const input: CommandInput = { args: files.map(demoPath), options };
    await app.refresh();
    await command.execute(input, terminalFor(app.project.root));
  }
}

/** Safe to repeat: settings, files and data that the project already has are kept. */
export async function initializeProject(command: Command, withDemo: boolean): Promise<void> {
  const root = rootOf(command);
  const settings = readSettings(settingsFile(root));
  createProject(root);
  if (withDemo || !existsSync(settingsFile(root)))
    writeSettings(root, withDemo ? withDemoSettings(settings) : settings);

  const recipe: DemoRecipe | undefined = withDemo
    ? JSON.parse(readFileSync(demoPath('install.json'), 'utf8'))
    : undefined;
  for (const [from, to] of Object.entries(recipe?.copy ?? {}))
    cpSync(demoPath(from), join(root, to), { recursive: true, force: false });
  await withApplication(command, async (app) => {
    await upgradeSchema(app.project, app.db);
    await applyPatches(app);
    if (recipe) await installDemo(app, recipe);
  });
}
