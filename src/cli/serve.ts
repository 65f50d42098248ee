import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { type Command, InvalidArgumentError, Option } from 'commander';
import type { Mode } from '../app/application';
import type { Logger } from '../app/logger';
import { fail, messageOf } from '../diagnostics/diagnostic';
import { print, rootOf } from './terminal';

interface ServeOptions {
  port: number;
  host: string;
  mode: Mode;
  workers: number;
}

const wholeNumber =
  (min: number, max: number) =>
  (text: string): number => {
    if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${min} to ${max}.`);
  };

async function createLogger(root: string, mode: Mode): Promise<Logger> {
  const { StreamLogger } = await import('../app/stream-logger');
  if (mode === 'developer') return new StreamLogger(root);
  const { pino } = await import('pino');
  const log = pino(process.stderr);
  return new StreamLogger(root, (level, message, details) => log[level](details ?? {}, message));
}

async function serve({ port, host, mode }: ServeOptions, command: Command): Promise<void> {
  const { createServer } = await import('../http/server');
  const root = rootOf(command);
  const logger = await createLogger(root, mode);
  const { handler, sites } = await createServer({ root, mode, logger });
  const listener = handler.listen(port, host);
  await once(listener, 'listening').catch(async (cause) => {
    await sites.close();
    fail(
      'serve/cannot-listen',
      `Cannot listen on ${host}:${port}: ${messageOf(cause)}`,
      undefined,
      'Choose another --port.',
    );
  });

  // A block can fail after its page was sent, in a timer or a promise that nobody awaits. The shop stays up.
  process.on('uncaughtException', async (cause) => {
    const code = (await sites.current().catch(() => undefined))?.app.classes.code;
    if (code) logger.report(code.explain(cause, 'code/uncaught'));
    else logger.error(messageOf(cause));
  });
  for (const signal of ['SIGINT', 'SIGTERM']) {
    process.once(signal, () => listener.close(() => sites.close().then(() => process.exit(0))));
  }
  print(`Listening on http://${host.includes(':') ? `[${host}]` : host}:${(listener.address() as AddressInfo).port}`);
}

export function addServeCommand(program: Command): void {
  program
    .command('serve')
    .description('run the shop')
    .option('--port <number>', 'the port; 0 picks a free one', wholeNumber(0, 65535), 3000)
    .option('--host <address>', 'the address to bind', '127.0.0.1')
    .addOption(
      new Option('--mode <mode>', 'developer mode follows file changes and shows errors')
        .choices(['developer', 'production'])
        .default('developer'),
    )
    .option('--workers <number>', 'server processes', wholeNumber(1, 1), 1)
    .action(serve);
}
