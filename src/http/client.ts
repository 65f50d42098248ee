import type { IncomingMessage } from 'node:http';
import proxyAddress from 'proxy-addr';
import { fail, messageOf } from '../diagnostics/diagnostic';

/** Who is asking. X-Forwarded-* headers count only when they come from a trusted proxy. */
export class Clients {
  private readonly isTrusted: (address: string, hop: number) => boolean;

  constructor(trustedProxies: readonly string[]) {
    try {
      this.isTrusted = proxyAddress.compile([...trustedProxies]);
    } catch (cause) {
      fail('project/bad-setting', `"trustedProxies" has an ${messageOf(cause)}.`);
    }
  }

  addressOf(incoming: IncomingMessage): string {
    return (proxyAddress(incoming, this.isTrusted) ?? '').replace(/^::ffff:/, '');
  }

  isSecure({ headers, socket }: IncomingMessage): boolean {
    const protocol = headers['x-forwarded-proto'];
    return (
      typeof protocol === 'string' && /^\s*https\b/i.test(protocol) && this.isTrusted(socket.remoteAddress ?? '', 0)
    );
  }
}
