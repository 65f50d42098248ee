import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from 'node:http';
import { chooseEncoding, compress, type Encoding } from './compression';
import { giveBack } from './page-bytes';

export const HTML = 'text/html; charset=utf-8';

export interface Reply {
  readonly status: number;
  readonly contentType: string;
  readonly headers: OutgoingHttpHeaders;
  readonly body: Uint8Array;
  /** A stored compressed copy, to save making one. */
  encoded?(encoding: Encoding): Promise<Uint8Array>;
}

// No script-src: Magento's components need inline scripts, and Knockout evaluates its bindings.
const SECURITY_HEADERS = {
  'Content-Security-Policy': "base-uri 'self'; object-src 'none'; frame-ancestors 'self'",
  'X-Content-Type-Options': 'nosniff',
  'X-Frame-Options': 'SAMEORIGIN',
  'Referrer-Policy': 'strict-origin-when-cross-origin',
};

export async function sendReply(incoming: IncomingMessage, response: ServerResponse, reply: Reply): Promise<void> {
  const { status, contentType } = reply;
  const headers: OutgoingHttpHeaders = {
    ...SECURITY_HEADERS,
    'Content-Type': contentType,
    Vary: 'Accept-Encoding',
    ...reply.headers,
  };
  if (headers.ETag && incoming.headers['if-none-match']?.includes(String(headers.ETag))) {
    response.writeHead(304, headers).end();
    return;
  }
  const encoding = chooseEncoding(incoming, contentType, reply.body.length);
  const body = encoding ? await (reply.encoded?.(encoding) ?? compress(reply.body, encoding)) : reply.body;
  if (encoding) headers['Content-Encoding'] = encoding;
  headers['Content-Length'] = body.length;
  response.writeHead(status, headers).end(body, () => giveBack(reply.body));
}
