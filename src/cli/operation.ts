import { isIP } from 'node:net';
import { Argument, type Command } from 'commander';
import { fail } from '../diagnostics/diagnostic';
import { exemptAddresses, isInMaintenance, MAINTENANCE_ADDRESSES_PATH, MAINTENANCE_PATH } from '../http/maintenance';
import { MODES, type Mode, readDeployment, writeMode } from '../project/deployment';
import { print, rootOf } from './terminal';

function setMode(mode: Mode, _options: object, command: Command): void {
  writeMode(rootOf(command), mode);
  const next = mode === 'production' ? 'Run "vitrine setup:static-content:deploy", then restart' : 'Restart';
  print(`Enabled ${mode} mode. ${next} the server.`);
}

async function enableMaintenance({ ip = [] }: { ip?: string[] }, command: Command): Promise<void> {
  const { saveSettings } = await import('./with-application');
  const invalid = ip.find((address) => !isIP(address));
  if (invalid) fail('maintenance/bad-address', `"${invalid}" is not an IP address.`);
  await saveSettings(command, { [MAINTENANCE_PATH]: '1', [MAINTENANCE_ADDRESSES_PATH]: ip.join() });
  print('Enabled maintenance mode.');
}

async function disableMaintenance(_options: object, command: Command): Promise<void> {
  const { saveSettings } = await import('./with-application');
  await saveSettings(command, { [MAINTENANCE_PATH]: '0' });
  print('Disabled maintenance mode.');
}

async function showMaintenance(_options: object, command: Command): Promise<void> {
  const { withDatabase } = await import('./with-application');
  await withDatabase(command, async ({ config }) => {
    print(`Status: maintenance mode is ${isInMaintenance(config) ? 'enabled' : 'disabled'}`);
    print(`List of exempt IP-addresses: ${exemptAddresses(config).join(' ') || 'none'}`);
  });
}

export function addOperationCommands(program: Command): void {
  program
    .command('deploy:mode:set')
    .description('choose the mode that serve uses')
    .addArgument(new Argument('<mode>').choices(MODES))
    .action(setMode);
  program
    .command('deploy:mode:show')
    .description('show the mode that serve uses')
    .action((_options, command) => print(`Current application mode: ${readDeployment(rootOf(command)).mode}.`));
  program
    .command('maintenance:enable')
    .description('answer every visitor with 503, on every server')
    .option('--ip <addresses...>', 'except these')
    .action(enableMaintenance);
  program.command('maintenance:disable').description('open the shop again').action(disableMaintenance);
  program.command('maintenance:status').description('show whether the shop is closed').action(showMaintenance);
}
