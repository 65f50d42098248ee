import { setTimeout as sleep, setImmediate as yieldToRequests } from 'node:timers/promises';
import { fail, type Source } from '../diagnostics/diagnostic';
import { isFlagSet } from '../project/scope-config';
import type { Application } from './application';
import { argument } from './di/inject';
import { Request } from './request';
import type { Store } from './store';

const REST_AFTER_FAILURE_MS = 1000;
const MAINTENANCE_CHECK_MS = 1000;

/** Work that a server does beside its requests. List it under the `tasks` of `Magento\Framework\App\BackgroundTaskList`. */
export interface BackgroundTask {
  /** Ends soon after the signal is aborted. */
  run(signal: AbortSignal): Promise<void>;
}

export class BackgroundTaskList {
  readonly tasks = argument<Record<string, BackgroundTask | null>>('tasks', {});
}

export const pause = (ms: number, signal: AbortSignal): Promise<void> =>
  sleep(ms, undefined, { signal }).catch(() => {});

/** What work outside a request needs, such as a cron job or a consumer. */
export class Background {
  constructor(private readonly app: Application) {}

  get isInMaintenance(): boolean {
    return isFlagSet(this.app.config.values().get('system/maintenance/enabled'));
  }

  /**
   * Calls `step` until the signal is aborted. A step gives the milliseconds to wait before the next, or nothing to
   * end. As a request does, it sees what other processes have changed. One that throws is logged and called again.
   */
  async repeat(signal: AbortSignal, step: () => Promise<number | undefined>): Promise<void> {
    while (!signal.aborted) {
      const ms = await this.attempt(step);
      if (ms === undefined) return;
      // SQLite answers at once, so without this a busy loop would keep the server from its sockets.
      await (ms > 0 ? pause(ms, signal) : yieldToRequests());
    }
  }

  /** A method that XML names, as a function. */
  methodOf(className: string, name: string, askedAt: Source): (...args: unknown[]) => unknown {
    const object = this.app.objects('global').get<Record<string, unknown>>(className, askedAt);
    const method = object[name];
    if (typeof method === 'function') return method.bind(object);
    return fail('class/no-method', `"${className}" has no method ${name}().`, askedAt);
  }

  /** A request from nobody, for calling a service that takes one. It translates nothing. */
  blankRequest(store: Store = this.app.stores.default): Request {
    return new Request({ store, dictionaryFor: () => new Map() });
  }

  /** Logs a failure at the line of module code that threw, or else at `fallback`. */
  report(cause: unknown, code: string, fallback?: Source): void {
    this.app.logger.report(this.app.classes.code.explain(cause, code, fallback));
  }

  private async attempt(step: () => Promise<number | undefined>): Promise<number | undefined> {
    try {
      await this.app.refresh();
      return this.isInMaintenance ? MAINTENANCE_CHECK_MS : await step();
    } catch (cause) {
      this.report(cause, 'background/failed');
      return REST_AFTER_FAILURE_MS;
    }
  }
}

/** Runs every task until the signal is aborted. One's failure is logged and leaves the others running. Says if none failed. */
export async function runBackgroundTasks(app: Application, signal: AbortSignal): Promise<boolean> {
  let isClean = true;
  const report = (cause: unknown): void => {
    isClean = false;
    new Background(app).report(cause, 'background/failed');
  };
  try {
    const { tasks } = app.objects('global').get(BackgroundTaskList);
    await Promise.all(Object.values(tasks).map((task) => task?.run(signal).catch(report)));
  } catch (cause) {
    report(cause);
  }
  return isClean;
}
