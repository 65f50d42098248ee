import { join } from 'node:path';
import express, { type ErrorRequestHandler, type Express, type RequestHandler } from 'express';
import { DiagnosticError, error, messageOf } from '../diagnostics/diagnostic';
import { presentDiagnostic } from '../diagnostics/format';
import { sendErrorPage } from './error-page';
import { HttpError } from './http-error';
import type { SiteOptions } from './site';
import { SiteKeeper } from './site-keeper';

const MAX_BODY = '1mb';

export interface Server {
  readonly handler: Express;
  readonly sites: SiteKeeper;
}

const securityHeaders: RequestHandler = (_request, response, next) => {
  response.setHeader('X-Content-Type-Options', 'nosniff');
  response.setHeader('X-Frame-Options', 'SAMEORIGIN');
  response.setHeader('Referrer-Policy', 'strict-origin-when-cross-origin');
  next();
};

function mediaFiles(root: string): RequestHandler {
  return express.static(join(root, 'pub/media'), {
    index: false,
    redirect: false,
    fallthrough: false,
    maxAge: '1h',
    // An uploaded SVG or HTML file must not run scripts as the shop.
    setHeaders: (response) =>
      response.setHeader('Content-Security-Policy', "default-src 'none'; style-src 'unsafe-inline'; sandbox"),
  });
}

function errorHandler(sites: SiteKeeper, { root, mode, logger }: SiteOptions): ErrorRequestHandler {
  return async (cause, _request, response, _next) => {
    if (cause instanceof HttpError) return sendErrorPage(response.set(cause.headers), cause.status, cause.message);
    // Express's own middleware marks what it refuses with a status.
    if (cause?.status >= 400 && cause.status < 500 && 'expose' in cause) {
      return sendErrorPage(response, cause.status, cause.status === 413 ? 'A request may carry at most 1 MB.' : '');
    }
    const code = (await sites.current().catch(() => undefined))?.app.classes.code;
    const explained = code?.explain(cause, 'http/failed') ?? error('http/failed', messageOf(cause));
    const diagnostics =
      cause instanceof DiagnosticError && cause.diagnostics[0]?.file ? cause.diagnostics : [explained];
    for (const diagnostic of diagnostics) logger.report(diagnostic);
    if (!explained.file && !(cause instanceof DiagnosticError))
      logger.error('Unexpected failure.', { stack: cause?.stack });
    const shown = mode === 'developer' ? diagnostics.map((diagnostic) => presentDiagnostic(diagnostic, root)) : [];
    sendErrorPage(response, 500, 'Something went wrong on our side. Please try again in a moment.', shown);
  };
}

/** The shop as an Express application. Refuses, saying why, if the project cannot be served. */
export async function createServer(options: SiteOptions): Promise<Server> {
  const sites = new SiteKeeper(options);
  await sites.start();
  const handler = express().disable('x-powered-by').set('etag', false).set('query parser', false);
  handler.use(securityHeaders);
  handler.use('/static', async (request, response, next) =>
    (await sites.current()).staticFiles.handler(request, response, next),
  );
  handler.use('/media', mediaFiles(options.root));
  handler.use(express.raw({ type: () => true, limit: MAX_BODY }));
  handler.use(async (request, response) => (await sites.current()).storefront.handle(request, response));
  handler.use(errorHandler(sites, options));
  return { handler, sites };
}
