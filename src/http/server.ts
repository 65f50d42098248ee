import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import express, { type ErrorRequestHandler } from 'express';
import { errorReply } from './error-page';
import { healthRoutes } from './health';
import { mediaFiles } from './media-files';
import { readBody } from './read-body';
import { sendReply } from './reply';
import type { ServedArea } from './served-area';
import type { SiteOptions } from './site';
import { SiteKeeper } from './site-keeper';

const PAGE_ADDRESS = /^\/(?!(?:static|media|health)(?:[/?]|$))/i;

export interface Server {
  readonly handler: RequestListener;
  readonly sites: SiteKeeper;
  /** From now on the server reports that it is not ready, and closes each connection after its answer. */
  drain(): void;
}

/** The shop as a request listener. Refuses, saying why, if the project cannot be served. */
export async function createServer(options: SiteOptions): Promise<Server> {
  const tools =
    options.mode === 'developer' ? new (await import('./dev/developer-tools')).DeveloperTools(options) : undefined;
  const sites = tools?.sites ?? new SiteKeeper(options);
  const send = tools?.send ?? sendReply;
  await sites.start();
  let isDraining = false;

  const sendFailure = async (
    cause: unknown,
    incoming: IncomingMessage,
    response: ServerResponse,
    area?: ServedArea,
  ): Promise<void> => {
    const reply = errorReply(
      cause,
      sites.options,
      (await sites.current().catch(() => undefined))?.app,
      area?.presentError,
    );
    if (response.headersSent) response.destroy();
    else await send(incoming, response, reply);
  };
  const answer = async (incoming: IncomingMessage, response: ServerResponse): Promise<void> => {
    let area: ServedArea | undefined;
    try {
      const site = await sites.current();
      // First, since a changed setting may have moved an area.
      await site.app.refresh();
      area = site.areas.find(incoming);
      if (incoming.method !== 'GET') await readBody(incoming, response, area?.setup.maxBodyBytes);
      await send(incoming, response, await (area ?? site.storefront).reply(incoming));
    } catch (cause) {
      await sendFailure(cause, incoming, response, area);
    }
  };
  const onError: ErrorRequestHandler = (cause, incoming, response, _next) => sendFailure(cause, incoming, response);

  const app = express().disable('x-powered-by').set('etag', false).set('query parser', false);
  app.use((_request, response, next) => {
    response.setHeader('X-Content-Type-Options', 'nosniff');
    next();
  });
  app.use('/static', async (request, response, next) =>
    (await sites.current()).staticFiles.handler(request, response, next),
  );
  app.use(
    '/media',
    mediaFiles(options.root, async () => (await sites.current()).app),
  );
  app.use(
    '/health',
    healthRoutes(sites, () => isDraining),
  );
  app.use(answer, onError);

  const handler: RequestListener = (incoming, response) => {
    if (isDraining) response.setHeader('Connection', 'close');
    // Reading a page needs no middleware, and Express's router would cost more than a cache hit does.
    if (incoming.method === 'GET' && PAGE_ADDRESS.test(incoming.url ?? '')) void answer(incoming, response);
    else app(incoming, response);
  };
  const drain = (): void => {
    isDraining = true;
  };
  return { handler: tools?.around(handler) ?? handler, sites, drain };
}
