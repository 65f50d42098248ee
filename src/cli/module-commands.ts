import type { Command } from 'commander';
import type { Application } from '../app/application';
import type { ConsoleCommand, Terminal } from '../app/console-command';
import { readDiConfig } from '../app/di/di-config';
import { processStopSignal } from '../app/stop-signal';
import { childrenNamed } from '../formats/xml';
import { print, printDiagnostics, showProgress } from './terminal';
import { connect } from './with-application';

const COMMAND_LISTS = ['Magento\\Framework\\Console\\CommandListInterface', 'Magento\\Framework\\Console\\CommandList'];

/** The commands that di.xml lists. If an item is named `wanted`, the code of the others is not loaded. */
export function moduleCommands(app: Application, wanted?: string): ConsoleCommand[] {
  const { types } = readDiConfig(app.project, 'global');
  const items = COMMAND_LISTS.flatMap((list) => childrenNamed(types.get(list)?.arguments, 'argument'))
    .filter((argument) => argument.attributes.name === 'commands')
    .flatMap((argument) => argument.children);
  const named = items.filter((item) => item.attributes.name === wanted);
  return (named.length ? named : items).map((item) =>
    app.objects('global').get<ConsoleCommand>(item.text, item.source),
  );
}

export function terminalFor(root: string): Terminal {
  return {
    print,
    output: process.stdout,
    progress: showProgress,
    report: (diagnostic) => printDiagnostics([diagnostic], root),
    stopSignal: processStopSignal,
  };
}

export function addModuleCommands(program: Command, app: Application, wanted?: string): void {
  for (const definition of moduleCommands(app, wanted)) {
    const command = program.command(definition.name).description(definition.description);
    for (const [syntax, help] of Object.entries(definition.arguments ?? {})) command.argument(syntax, help);
    for (const [syntax, help] of Object.entries(definition.options ?? {})) command.option(syntax, help);
    command.action(async () => {
      await connect(app);
      await definition.execute({ args: command.args, options: command.opts() }, terminalFor(app.project.root));
    });
  }
}
