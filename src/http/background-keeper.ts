import type { Application } from '../app/application';
import { pause, runBackgroundTasks } from '../app/background';
import { stopSignal } from '../app/stop-signal';
import type { SiteKeeper } from './site-keeper';

const CHECK_MS = 1000;
const CHECK_BROKEN_PROJECT_MS = 5000;

function start(app: Application) {
  const { signal, abort } = stopSignal();
  const done = runBackgroundTasks(app, signal);
  return {
    app,
    stop(): Promise<unknown> {
      abort();
      return done;
    },
  };
}

/**
 * Runs the background tasks of a server's current site, which developer mode replaces when a file changes. They begin
 * a moment after the server, so as not to delay its first pages. Returns a function that stops them and waits.
 */
export function keepBackgroundTasks(sites: SiteKeeper): () => Promise<void> {
  const { signal, abort } = stopSignal();
  const follow = async (): Promise<void> => {
    let running: ReturnType<typeof start> | undefined;
    await pause(CHECK_MS, signal);
    while (!signal.aborted) {
      const app = (await sites.current().catch(() => undefined))?.app;
      if (app !== running?.app) {
        await running?.stop();
        running = app?.deployment.background ? start(app) : undefined;
      }
      await pause(app ? CHECK_MS : CHECK_BROKEN_PROJECT_MS, signal);
    }
    await running?.stop();
  };
  const done = follow();
  return () => {
    abort();
    return done;
  };
}
