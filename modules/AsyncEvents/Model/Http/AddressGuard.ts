import ServiceError from 'Vitrine_ServiceContract/Model/ServiceError';
import { isIP } from 'node:net';
import ipaddr from 'ipaddr.js';
import { inject, Logger } from 'vitrine';
import Settings from '../Settings';
import { subnetOf } from './AllowedNetworks';
import Resolver from './Resolver';

type Address = ipaddr.IPv4 | ipaddr.IPv6;

const GLOBAL_IPV6 = ipaddr.parseCIDR('2000::/3');

const isPublic = (address: Address): boolean =>
  address.range() === 'unicast' && (address.kind() === 'ipv4' || address.match(GLOBAL_IPV6));

/** The host, if it is an address and not a name. `URL` has already spelt out forms such as `0x7f.1`. */
function literalOf({ hostname }: URL): string | undefined {
  const host = hostname.replace(/^\[|\]$/g, '');
  return isIP(host) ? host : undefined;
}

/** Keeps subscribers from aiming the shop at the network that it stands in. */
export default class AddressGuard {
  private readonly resolver = inject(Resolver);
  private readonly settings = inject(Settings);
  private readonly logger = inject(Logger);

  /** The addresses of the URL's host, all of them permitted. Connect to these: a second look-up may give others. */
  async resolve(url: URL): Promise<string[]> {
    const literal = literalOf(url);
    const addresses = literal ? [literal] : await this.resolver.addressesOf(url.hostname);
    if (!addresses.length) throw new Error(`${url.hostname} has no address.`);
    for (const address of addresses) this.check(address);
    return addresses;
  }

  /** What can be told without a look-up. */
  checkLiteral(url: URL): void {
    const literal = literalOf(url);
    if (literal) this.check(literal);
  }

  private check(text: string): void {
    const address = ipaddr.process(text);
    if (isPublic(address) || this.settings.allowedNetworks.some((network) => this.isIn(address, network))) return;
    const phrase = '%address is not a public address. To allow it, list it in system/async_events/allowed_networks.';
    throw new ServiceError('input', phrase, { address: text }, 'recipient_url');
  }

  private isIn(address: Address, network: string): boolean {
    const subnet = subnetOf(network);
    if (subnet) return subnet[0].kind() === address.kind() && address.match(...subnet);
    const message = `"${network}" in system/async_events/allowed_networks is not an IP address or subnet.`;
    this.logger.report({ code: 'async-events/bad-setting', severity: 'warning', message });
    return false;
  }
}
