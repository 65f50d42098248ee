import { extname } from 'node:path';
import type { Request, RequestHandler, Response } from 'express';

export interface StaticRequest {
  readonly version?: string;
  /** Below pub/static. It is only ever looked up in a list of files, never joined to a folder unchecked. */
  readonly path: string;
}

function parseRequest(url: string): StaticRequest | undefined {
  try {
    const [, version, path] = /^\/(?:version([^/]+)\/)?(.+)$/.exec(decodeURIComponent(url)) ?? [];
    return path ? { version, path } : undefined;
  } catch {
    return undefined;
  }
}

export function sendPlain(response: Response, status: number, text: string): void {
  for (const header of ['Content-Encoding', 'Content-Length', 'ETag']) response.removeHeader(header);
  response.status(status).type('text').set('Cache-Control', 'no-store').send(`${text}\n`);
}

export function describeFile(response: Response, path: string, hash: string, cacheControl: string): void {
  response.type(extname(path) || 'bin').set({ ETag: `"${hash}"`, 'Cache-Control': cacheControl });
}

/** `send` answers the request and says so, or says that there is no such file. */
export function staticHandler(
  send: (wanted: StaticRequest, request: Request, response: Response) => Promise<boolean>,
): RequestHandler {
  return async (request, response) => {
    response.set('X-Content-Type-Options', 'nosniff');
    if (request.method !== 'GET' && request.method !== 'HEAD') {
      return sendPlain(response.set('Allow', 'GET, HEAD'), 405, 'Method not allowed');
    }
    const wanted = parseRequest(request.path);
    if (!wanted || !(await send(wanted, request, response))) sendPlain(response, 404, 'Not found');
  };
}
