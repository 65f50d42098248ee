import { setMaxListeners } from 'node:events';

/** A signal for any number of loops to wait on, which Node would otherwise take for a leak. */
export function stopSignal(): { signal: AbortSignal; abort(): void } {
  const controller = new AbortController();
  setMaxListeners(0, controller.signal);
  return { signal: controller.signal, abort: () => controller.abort() };
}

/** Aborted by SIGINT or SIGTERM. A second one ends the process at once. */
export function processStopSignal(): AbortSignal {
  const { signal, abort } = stopSignal();
  process.once('SIGINT', abort).once('SIGTERM', abort);
  return signal;
}
