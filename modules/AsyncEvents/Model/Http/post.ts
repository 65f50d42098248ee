import { once } from 'node:events';
import { request as httpRequest, type IncomingMessage } from 'node:http';
import { request as httpsRequest } from 'node:https';
import { isIP, type LookupFunction } from 'node:net';

const MAX_RESPONSE_BYTES = 16_384;

export interface Post {
  readonly url: URL;
  /** The only addresses that are tried. The Host header and the certificate still go by the URL. */
  readonly addresses: readonly string[];
  readonly headers: Readonly<Record<string, string>>;
  readonly body: string;
  readonly signal: AbortSignal;
  onConnect(): void;
}

function pinnedTo(addresses: readonly string[]): LookupFunction {
  const entries = addresses.map((address) => ({ address, family: isIP(address) }));
  return (_hostname, { all }, answer) =>
    process.nextTick(() => answer(null, all ? entries : (entries[0]?.address ?? ''), entries[0]?.family));
}

async function beginningOf(response: IncomingMessage): Promise<string> {
  let bytes = Buffer.alloc(0);
  for await (const chunk of response) {
    bytes = Buffer.concat([bytes, chunk]);
    if (bytes.length >= MAX_RESPONSE_BYTES) break;
  }
  return bytes.toString();
}

/** One request on a connection of its own. Node follows no redirect. */
export async function post({ url, addresses, headers, body, signal, onConnect }: Post) {
  const isSecure = url.protocol === 'https:';
  const options = { method: 'POST', headers, signal, agent: false, lookup: pinnedTo(addresses) };
  const request = (isSecure ? httpsRequest : httpRequest)(url, options);
  request.once('socket', (socket) => socket.once(isSecure ? 'secureConnect' : 'connect', onConnect));
  // An error after the response has begun also ends its stream, which reports it.
  request.on('error', () => {});
  try {
    const [response] = (await once(request.end(body), 'response', { signal })) as [IncomingMessage];
    return { status: response.statusCode ?? 0, text: await beginningOf(response) };
  } finally {
    request.destroy();
  }
}
