import type { IncomingMessage, ServerResponse } from 'node:http';
import express from 'express';
import { HttpError } from './http-error';

const MEGABYTE = 1024 * 1024;

const sizeText = (bytes: number): string => (bytes % MEGABYTE ? `${bytes} bytes` : `${bytes / MEGABYTE} MB`);

/** Leaves the request's bytes in `incoming.body`. */
export function readBody(incoming: IncomingMessage, response: ServerResponse, limit = MEGABYTE): Promise<void> {
  return new Promise((done, refuse) => {
    express.raw({ type: () => true, limit })(incoming, response, (cause?: { status?: number }) => {
      if (!cause) done();
      else refuse(cause.status === 413 ? new HttpError(413, `A request may carry at most ${sizeText(limit)}.`) : cause);
    });
  });
}
