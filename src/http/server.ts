import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import express, { type ErrorRequestHandler } from 'express';
import { errorReply } from './error-page';
import { healthRoutes } from './health';
import { mediaFiles } from './media-files';
import { sendReply } from './reply';
import type { SiteOptions } from './site';
import { SiteKeeper } from './site-keeper';

const MAX_BODY = '1mb';
const PAGE_ADDRESS = /^\/(?!(?:static|media|health)(?:[/?]|$))/i;

export interface Server {
  readonly handler: RequestListener;
  readonly sites: SiteKeeper;
  /** From now on the server reports that it is not ready, and closes each connection after its answer. */
  drain(): void;
}

/** The shop as a request listener. Refuses, saying why, if the project cannot be served. */
export async function createServer(options: SiteOptions): Promise<Server> {
  const sites = new SiteKeeper(options);
  await sites.start();
  let isDraining = false;

  const sendFailure = async (cause: unknown, incoming: IncomingMessage, response: ServerResponse): Promise<void> => {
    const reply = errorReply(cause, options, (await sites.current().catch(() => undefined))?.app);
    if (response.headersSent) response.destroy();
    else await sendReply(incoming, response, reply);
  };
  const storefront = async (incoming: IncomingMessage, response: ServerResponse): Promise<void> => {
    try {
      await sendReply(incoming, response, await (await sites.current()).storefront.reply(incoming));
    } catch (cause) {
      await sendFailure(cause, incoming, response);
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
  app.use(express.raw({ type: () => true, limit: MAX_BODY }), storefront, onError);

  const handler: RequestListener = (incoming, response) => {
    if (isDraining) response.setHeader('Connection', 'close');
    // Reading a page needs no middleware, and Express's router would cost more than a cache hit does.
    if (incoming.method === 'GET' && PAGE_ADDRESS.test(incoming.url ?? '')) void storefront(incoming, response);
    else app(incoming, response);
  };
  const drain = (): void => {
    isDraining = true;
  };
  return { handler, sites, drain };
}
