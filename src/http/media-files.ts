import { join } from 'node:path';
import express, { type RequestHandler } from 'express';

export function mediaFiles(root: string): RequestHandler {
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
