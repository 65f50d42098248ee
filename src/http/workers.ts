import cluster from 'node:cluster';
import { DiagnosticError, error } from '../diagnostics/diagnostic';

const RESTART_AFTER_MS = 500;

const signalAll = (): void => {
  for (const worker of Object.values(cluster.workers ?? {})) worker?.process.kill('SIGTERM');
};

function startWorker(): Promise<number> {
  return new Promise((ready, refuse) => {
    const failed = new DiagnosticError(
      error('serve/worker-failed', 'A server process could not start; its reason is above.'),
    );
    cluster
      .fork()
      .once('listening', ({ port }) => ready(port))
      .once('exit', () => refuse(failed));
  });
}

/** Runs this command again in `count` processes that share one port, and replaces any that dies. Resolves to the port. */
export async function superviseWorkers(count: number): Promise<number> {
  let isStopping = false;
  const stop = (): void => {
    isStopping = true;
    signalAll();
  };
  process.on('SIGINT', stop).on('SIGTERM', stop);
  try {
    // One first, so that a project that cannot be served says so once.
    const port = await startWorker();
    await Promise.all(Array.from({ length: count - 1 }, startWorker));
    cluster.on('exit', (worker, status, signal) => {
      if (isStopping) return;
      const entry = { level: 'error', time: Date.now(), pid: worker.process.pid, status, signal };
      console.error(JSON.stringify({ ...entry, msg: 'A server process ended, and is being replaced.' }));
      setTimeout(() => isStopping || cluster.fork(), RESTART_AFTER_MS);
    });
    return port;
  } catch (cause) {
    stop();
    throw cause;
  }
}
