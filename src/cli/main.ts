import { readFileSync } from 'node:fs';
import { Command } from 'commander';
import { packagePath } from '../project/package-path';
import { addCacheCommands } from './cache';
import { addCheckCommands } from './check';
import { addConfigCommands } from './config';
import { addLayoutCommands } from './layout';
import { addModuleStateCommands } from './module';
import { addOperationCommands } from './operation';
import { addOverrideCommands } from './overrides';
import { addServeCommand } from './serve';
import { addSetupCommands } from './setup';
import { addStaticContentCommands } from './static-content';
import { addTemplateHintCommands } from './template-hints';
import { reportFailure } from './terminal';
import { addThemeCommands } from './theme';
import { addVarnishCommand } from './varnish';

/** Modules add commands too, but loading them is slow, so only a command line that needs them does. */
async function run(program: Command, argv: readonly string[]): Promise<void> {
  const [name] = program.parseOptions(argv.slice(2)).operands;
  if (program.commands.some((command) => [command.name(), ...command.aliases()].includes(name ?? ''))) {
    await program.parseAsync(argv);
    return;
  }
  const { withApplication } = await import('./with-application');
  const { addModuleCommands } = await import('./module-commands');
  await withApplication(program, async (app) => {
    if (!app.project.isMagentoCheckout) addModuleCommands(program, app, name);
    await program.parseAsync(argv);
  });
}

/** With the framework's own commands. */
export function createProgram(): Command {
  const program = new Command('vitrine')
    .description("A storefront theme engine with Magento 2's layout XML, theme fallback and static deploy.")
    .version(JSON.parse(readFileSync(packagePath('package.json'), 'utf8')).version, '--version', 'print the version')
    .option('--root <dir>', 'the project folder', '.')
    .option('--verbose', 'show stack traces')
    .configureHelp({ showGlobalOptions: true });
  addSetupCommands(program);
  addServeCommand(program);
  addConfigCommands(program);
  addModuleStateCommands(program);
  addCacheCommands(program);
  addOperationCommands(program);
  addVarnishCommand(program);
  addLayoutCommands(program);
  addThemeCommands(program);
  addOverrideCommands(program);
  addTemplateHintCommands(program);
  addCheckCommands(program);
  addStaticContentCommands(program);
  return program;
}

export async function main(argv: readonly string[]): Promise<void> {
  const program = createProgram();
  // A reader such as `head` may close the pipe early.
  process.stdout.on('error', (cause: NodeJS.ErrnoException) => process.exit(cause.code === 'EPIPE' ? 0 : 1));
  try {
    await run(program, argv);
  } catch (cause) {
    reportFailure(cause, program);
    // A server's worker that failed to start would otherwise be kept alive by its channel to the primary.
    process.disconnect?.();
  }
}
