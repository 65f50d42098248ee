import { join } from 'node:path';
import type { RequestHandler, Response } from 'express';
import { LRUCache } from 'lru-cache';
import type { Application } from '../app/application';
import { Images } from '../app/images/images';
import { findMediaFile } from '../app/images/media-folder';
import { parseResizedPath, type ResizedName } from '../app/images/resized-path';
import { Resizer } from '../app/images/resizer';
import { DiagnosticError, error, messageOf } from '../diagnostics/diagnostic';
import { HttpError } from './http-error';

const MAX_BACKLOG = 256;
const FOR_GOOD = 'public, max-age=31536000, immutable';
const FOR_AN_HOUR = 'public, max-age=3600';
const FOR_A_MINUTE = 'public, max-age=60';
// An uploaded SVG or HTML file must not run scripts as the shop.
const SANDBOX = "default-src 'none'; style-src 'unsafe-inline'; sandbox";

function decode(path: string): string {
  try {
    return decodeURIComponent(path.slice(1));
  } catch {
    throw new HttpError(400, 'The address is not well-formed.');
  }
}

/** Serves pub/media, and makes a resized image when it is first asked for. */
export function mediaFiles(root: string, currentApp: () => Promise<Application>): RequestHandler {
  const failedLately = new LRUCache<string, true>({ max: 1000, ttl: 60_000 });

  const send = (response: Response, path: string, lifetime: string): void => {
    const headers = { 'Cache-Control': lifetime, 'Content-Security-Policy': SANDBOX };
    response.sendFile(path, { root: join(root, 'pub/media'), cacheControl: false, headers });
  };

  /** The file to answer with. If resizing fails, the shopper still gets a picture: the original. */
  const resize = async ({ format: name, source }: ResizedName): Promise<string | undefined> => {
    const app = await currentApp();
    await app.refresh();
    const objects = app.objects('frontend');
    const format = objects
      .get(Images)
      .formats()
      .find((declared) => declared.name === name);
    if (!format) return undefined;
    const resizer = objects.get(Resizer);
    if (resizer.backlog >= MAX_BACKLOG)
      throw new HttpError(503, `More than ${MAX_BACKLOG} images are waiting to be resized.`, { 'Retry-After': '5' });
    try {
      return failedLately.has(source) ? source : (await resizer.resize(source, format))?.path;
    } catch (cause) {
      const known = cause instanceof DiagnosticError ? cause.diagnostics[0] : undefined;
      if (!failedLately.has(source)) app.logger.report(known ?? error('image/unwritable', messageOf(cause)));
      failedLately.set(source, true);
      return source;
    }
  };

  return async (request, response) => {
    if (request.method !== 'GET' && request.method !== 'HEAD')
      throw new HttpError(405, `This address does not take ${request.method} requests.`, { Allow: 'GET, HEAD' });
    const path = decode(request.path);
    const name = parseResizedPath(path);
    if (findMediaFile(root, path)) return send(response, path, name ? FOR_GOOD : FOR_AN_HOUR);
    const made = name && (await resize(name));
    if (!made || !findMediaFile(root, made)) throw new HttpError(404, 'There is no such file.');
    // A page from before the original was replaced asks for an old version, and gets the new one.
    send(response, made, made === path ? FOR_GOOD : FOR_A_MINUTE);
  };
}
