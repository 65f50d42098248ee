import type { IncomingMessage } from 'node:http';
import { promisify } from 'node:util';
import { brotliCompress, constants, gzip } from 'node:zlib';
import Negotiator from 'negotiator';

export type Encoding = 'br' | 'gzip';

const WORTHWHILE_BYTES = 1024;
const COMPRESSIBLE = /^text\/|json|xml/;
// Beyond this, Brotli takes longer than the page took to render.
const BROTLI_QUALITY = 4;

export function chooseEncoding(incoming: IncomingMessage, contentType: string, length: number): Encoding | undefined {
  if (!incoming.headers['accept-encoding'] || length < WORTHWHILE_BYTES || !COMPRESSIBLE.test(contentType))
    return undefined;
  const accepted = new Negotiator(incoming).encodings(['br', 'gzip']);
  return (['br', 'gzip'] as const).find((encoding) => accepted.includes(encoding));
}

export function compress(body: Uint8Array, encoding: Encoding): Promise<Buffer> {
  if (encoding === 'gzip') return promisify(gzip)(body);
  const params = { [constants.BROTLI_PARAM_QUALITY]: BROTLI_QUALITY, [constants.BROTLI_PARAM_SIZE_HINT]: body.length };
  return promisify(brotliCompress)(body, { params });
}
