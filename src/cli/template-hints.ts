import type { Command } from 'commander';
import { readDeployment } from '../project/deployment';
import { print, rootOf } from './terminal';

const switchHints = (isOn: boolean) => async (_options: object, command: Command) => {
  const { saveSettings } = await import('./with-application');
  await saveSettings(command, { 'dev/debug/template_hints_storefront': isOn ? '1' : '0' });
  const isUnseen = isOn && readDeployment(rootOf(command)).mode === 'production';
  print(`Template hints ${isOn ? 'enabled' : 'disabled'}.${isUnseen ? ' They show in developer mode only.' : ''}`);
};

export function addTemplateHintCommands(program: Command): void {
  program
    .command('dev:template-hints:enable')
    .description('in developer mode, outline each block with its name and template')
    .action(switchHints(true));
  program.command('dev:template-hints:disable').description('stop outlining blocks').action(switchHints(false));
}
