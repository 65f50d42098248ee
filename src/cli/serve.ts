import { type Command, InvalidArgumentError, Option } from 'commander';
import { MODES, type Mode, readDeployment } from '../project/deployment';
import { print, rootOf } from './terminal';

interface ServeOptions {
  port: number;
  host: string;
  mode?: Mode;
  workers: number;
  accessLog?: boolean;
  background: boolean;
}

const wholeNumber =
  (min: number, max: number) =>
  (text: string): number => {
    if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${min} to ${max}.`);
  };

async function serve(options: ServeOptions, command: Command): Promise<void> {
  const { default: cluster } = await import('node:cluster');
  const root = rootOf(command);
  const mode = options.mode ?? readDeployment(root).mode;
  const { host, workers } = options;
  const port =
    workers > 1 && cluster.isPrimary
      ? await (await import('../http/workers')).superviseWorkers(workers)
      : await (await import('../http/listen')).listen({ ...options, root, mode });
  if (cluster.isPrimary) print(`Listening on http://${host.includes(':') ? `[${host}]` : host}:${port}`);
}

async function runBackground(_options: object, command: Command): Promise<void> {
  const { runBackgroundTasks } = await import('../app/background');
  const { processStopSignal } = await import('../app/stop-signal');
  const { connect, withApplication } = await import('./with-application');
  await withApplication(command, async (app) => {
    await connect(app);
    const signal = processStopSignal();
    const isClean = await runBackgroundTasks(app, signal);
    if (!isClean) process.exitCode = 1;
  });
}

export function addServeCommand(program: Command): void {
  program
    .command('serve')
    .description('run the shop')
    .option('--port <number>', 'the port; 0 picks a free one', wholeNumber(0, 65535), 3000)
    .option('--host <address>', 'the address to bind', '127.0.0.1')
    .addOption(new Option('--mode <mode>', 'by default the one that deploy:mode:show prints').choices(MODES))
    .option('--workers <number>', 'server processes', wholeNumber(1, 128), 1)
    .option('--access-log', 'log every request')
    .option('--no-background', 'leave cron jobs and queued messages to other processes')
    .action(serve);
  program
    .command('background:run')
    .description('run the cron jobs and consumers, as a server does, until stopped')
    .action(runBackground);
}
