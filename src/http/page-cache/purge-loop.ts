import type { Application } from '../../app/application';
import { Cache } from '../../app/cache';
import { CACHE_TYPES } from '../../app/cache-types';
import type { StaticRelease } from '../../view/page';
import { purgeFrontCaches } from './purger';

const INTERVAL_MS = 1000;

/**
 * Keeps the caches in front in step with what no writer purges by itself: purges that failed, a new static release,
 * and the new templates of a server that has just started. Returns a function that stops it.
 */
export function startPurgeLoop(app: Application, release: StaticRelease): () => void {
  let announced: string | undefined;
  let timer: NodeJS.Timeout | undefined;
  let isStopped = app.deployment.purgeUrls.length === 0;
  const tick = async (): Promise<void> => {
    try {
      const version = release.version() ?? '';
      if (version !== announced) await app.objects('frontend').get(Cache).invalidate([CACHE_TYPES.full_page.tag]);
      announced = version;
      await purgeFrontCaches(app);
    } catch (cause) {
      if (!isStopped) app.logger.report(app.classes.code.explain(cause, 'cache/purge-failed'));
    }
    if (!isStopped) timer = setTimeout(tick, INTERVAL_MS).unref();
  };
  if (!isStopped) void tick();
  return () => {
    isStopped = true;
    clearTimeout(timer);
  };
}
