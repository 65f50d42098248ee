import { Router } from 'express';
import type { SiteKeeper } from './site-keeper';

/** `/live` says that the process answers; `/ready`, that it should be sent visitors. */
export function healthRoutes(sites: SiteKeeper, isDraining: () => boolean): Router {
  const readiness = async (): Promise<string> => {
    if (isDraining()) return 'shutting down';
    try {
      await (await sites.current()).app.refresh();
      return 'ready';
    } catch {
      return 'unavailable';
    }
  };
  return Router()
    .get('/live', (_request, response) => {
      response.set('Cache-Control', 'no-store').json({ status: 'live' });
    })
    .get('/ready', async (_request, response) => {
      const status = await readiness();
      response
        .set('Cache-Control', 'no-store')
        .status(status === 'ready' ? 200 : 503)
        .json({ status });
    });
}
