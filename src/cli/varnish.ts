import { readFileSync, writeFileSync } from 'node:fs';
import type { Command } from 'commander';
import { fail } from '../diagnostics/diagnostic';
import { TRACKING_PARAMETERS } from '../http/page-cache/page-address';
import { packagePath } from '../project/package-path';
import { print } from './terminal';

interface VclOptions {
  accessList: string;
  backendHost: string;
  backendPort: string;
  outputFile?: string;
}

function checked(flag: string, value: string, shape: RegExp): string {
  return shape.test(value) ? value : fail('varnish/bad-option', `${flag} cannot be "${value}".`);
}

function generate({ accessList, backendHost, backendPort, outputFile }: VclOptions): void {
  const purgers = accessList
    .split(',')
    .map((entry) => checked('--access-list', entry.trim(), /^[\w.:-]+(\/\d{1,3})?$/));
  const values: Readonly<Record<string, string>> = {
    HOST: checked('--backend-host', backendHost, /^[\w.:-]+$/),
    PORT: checked('--backend-port', backendPort, /^\d{1,5}$/),
    PURGERS: purgers.map((entry) => `${entry.replace(/^[^/]+/, '"$&"')};`).join('\n    '),
    TRACKING: TRACKING_PARAMETERS,
  };
  const vcl = readFileSync(packagePath('etc/varnish.vcl'), 'utf8').replace(
    /%([A-Z]+)%/g,
    (_, name) => values[name] ?? '',
  );
  if (outputFile) writeFileSync(outputFile, vcl);
  else print(vcl.trimEnd());
}

export function addVarnishCommand(program: Command): void {
  program
    .command('varnish:vcl:generate')
    .description('print a configuration for Varnish 6.6 or later')
    .option('--access-list <addresses>', 'who may purge, separated by commas', '127.0.0.1')
    .option('--backend-host <host>', "the shop's address", '127.0.0.1')
    .option('--backend-port <port>', "the shop's port", '3000')
    .option('--output-file <file>', 'write it there')
    .action(generate);
}
