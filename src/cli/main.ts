import { Command } from 'commander';
import { addStaticContentCommands } from './static-content';
import { reportFailure } from './terminal';
import { addThemeCommands } from './theme';

export async function main(argv: readonly string[]): Promise<void> {
  const program = new Command('vitrine')
    .description("A storefront theme engine with Magento 2's layout XML, theme fallback and static deploy.")
    .option('--root <dir>', 'the project folder', '.')
    .option('--verbose', 'show stack traces')
    .configureHelp({ showGlobalOptions: true });
  addThemeCommands(program);
  addStaticContentCommands(program);

  // A reader such as `head` may close the pipe early.
  process.stdout.on('error', (cause: NodeJS.ErrnoException) => process.exit(cause.code === 'EPIPE' ? 0 : 1));
  try {
    await program.parseAsync(argv);
  } catch (cause) {
    reportFailure(cause, program);
  }
}
