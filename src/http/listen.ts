import { once } from 'node:events';
import { createServer as createHttpServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import type { Logger } from '../app/logger';
import { StreamLogger } from '../app/stream-logger';
import { fail, messageOf } from '../diagnostics/diagnostic';
import type { Mode } from '../project/deployment';
import { keepBackgroundTasks } from './background-keeper';
import { createServer } from './server';

const SHUTDOWN_LIMIT_MS = 10_000;
// Work that outlasts the limit may hold a connection to the database, for which closing would wait.
const CLOSE_LIMIT_MS = 2000;
// Longer than the idle time of common proxies, so that they close a connection and the shop does not under them.
const KEEP_ALIVE_MS = 65_000;
// On a large machine V8 lets the heap reach four times its live data before it collects, and the caches are live data.
const HEAP_GROWTH_PERCENT = 75;

interface ListenOptions {
  readonly root: string;
  readonly mode: Mode;
  readonly host: string;
  readonly port: number;
  readonly accessLog?: boolean;
  readonly background?: boolean;
}

async function createLogger(root: string, mode: Mode): Promise<Logger> {
  if (mode === 'developer') return new StreamLogger(root);
  const { pino } = await import('pino');
  const log = pino({ formatters: { level: (level) => ({ level }) } }, process.stderr);
  return new StreamLogger(root, (level, message, details) => log[level](details ?? {}, message));
}

// The query is left out, as it may hold what a visitor typed.
const accessLogger =
  (logger: Logger): RequestListener =>
  ({ method, url = '' }, response) => {
    const started = performance.now();
    response.once('finish', () => {
      const ms = Number((performance.now() - started).toFixed(1));
      logger.info('request', { method, path: url.replace(/\?.*/, ''), status: response.statusCode, ms });
    });
  };

/** Serves the shop in this process until it is told to stop. Resolves to the port. */
export async function listen({ root, mode, host, port, accessLog, background }: ListenOptions): Promise<number> {
  setFlagsFromString(`--heap-growing-percent=${HEAP_GROWTH_PERCENT}`);
  const logger = await createLogger(root, mode);
  const { handler, sites, drain } = await createServer({ root, mode, logger });
  const listener = createHttpServer({ keepAliveTimeout: KEEP_ALIVE_MS }, handler).listen(port, host);
  if (accessLog) listener.prependListener('request', accessLogger(logger));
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

  const stopBackgroundTasks = background ? keepBackgroundTasks(sites) : undefined;
  let isStopping = false;
  const stop = (): void => {
    if (isStopping) return;
    isStopping = true;
    drain();
    const tasks = Promise.race([stopBackgroundTasks?.(), sleep(SHUTDOWN_LIMIT_MS)]);
    listener.close(() =>
      tasks.then(() => Promise.race([sites.close(), sleep(CLOSE_LIMIT_MS)])).finally(() => process.exit(0)),
    );
    setInterval(() => listener.closeIdleConnections(), 50).unref();
    setTimeout(() => listener.closeAllConnections(), mode === 'developer' ? 0 : SHUTDOWN_LIMIT_MS).unref();
  };
  process.on('SIGINT', stop).on('SIGTERM', stop);
  return (listener.address() as AddressInfo).port;
}
