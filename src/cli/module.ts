import type { Command } from 'commander';
import { fail } from '../diagnostics/diagnostic';
import { didYouMean } from '../diagnostics/suggest';
import { Project } from '../project/project';
import { writeSettings } from '../project/settings';
import { print, rootOf } from './terminal';

function requireKnown(project: Project, names: readonly string[]): void {
  const unknown = names.find((name) => !project.allModules.has(name));
  if (unknown)
    fail(
      'module/unknown',
      `There is no module "${unknown}".`,
      undefined,
      didYouMean(unknown, project.allModules.keys()),
    );
}

function status(names: string[], _options: object, command: Command): void {
  const project = new Project(rootOf(command));
  requireKnown(project, names);
  for (const name of names) print(`${name}: Module is ${project.isEnabled(name) ? 'enabled' : 'disabled'}`);
  if (names.length) return;
  const list = (enabled: boolean): string =>
    [...project.allModules.keys()].filter((name) => project.isEnabled(name) === enabled).join('\n') || 'None';
  print(`List of enabled modules:\n${list(true)}\n\nList of disabled modules:\n${list(false)}`);
}

/** A module may import those in its `<sequence>`, so it should not run without them. */
function refuseBrokenSequences(project: Project, changed: readonly string[], enable: boolean): void {
  const willRun = (name: string): boolean => (changed.includes(name) ? enable : project.isEnabled(name));
  for (const module of project.allModules.values()) {
    const needed = module.sequence.find(
      (name) =>
        project.allModules.has(name) && !willRun(name) && (changed.includes(name) || changed.includes(module.name)),
    );
    if (!needed || !willRun(module.name)) continue;
    const remedy = `${enable ? `Enable ${needed}` : `Disable ${module.name}`} too, or use --force.`;
    fail('module/needed', `${module.name} needs ${needed}.`, module.source, remedy);
  }
}

const switchModules =
  (enable: boolean) =>
  (names: string[], options: { force?: boolean }, command: Command): void => {
    const project = new Project(rootOf(command));
    if (project.isMagentoCheckout)
      fail('module/magento-checkout', "A Magento checkout's module list is changed with bin/magento.");
    requireKnown(project, names);
    if (!options.force) refuseBrokenSequences(project, names, enable);
    const changed = names.filter((name) => project.isEnabled(name) !== enable);
    if (!changed.length) {
      print('No modules were changed.');
      return;
    }
    const modules = { ...project.settings.modules, ...Object.fromEntries(changed.map((name) => [name, enable])) };
    writeSettings(project.root, { ...project.settings, modules });
    print(
      `The following modules have been ${enable ? 'enabled' : 'disabled'}:\n${changed.map((name) => `- ${name}`).join('\n')}`,
    );
  };

export function addModuleStateCommands(program: Command): void {
  program
    .command('module:status [modules...]')
    .description('list the enabled modules in load order, and the disabled')
    .action(status);
  for (const [verb, enable] of [
    ['enable', true],
    ['disable', false],
  ] as const) {
    program
      .command(`module:${verb} <modules...>`)
      .description(`${verb} modules in app/etc/config.json`)
      .option('-f, --force', 'ignore what other modules name in their <sequence>')
      .action(switchModules(enable));
  }
}
