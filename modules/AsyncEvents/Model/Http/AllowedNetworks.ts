import type { SettingBackend } from 'Vitrine_ServiceContract/Model/admin';
import ServiceError from 'Vitrine_ServiceContract/Model/ServiceError';
import { isIP } from 'node:net';
import ipaddr from 'ipaddr.js';
import type { Request } from 'vitrine';

export const networksIn = (text = ''): string[] => text.match(/[^\s,;]+/g) ?? [];

/** An address alone is a subnet of one. */
export function subnetOf(network: string): ReturnType<typeof ipaddr.parseCIDR> | undefined {
  const [host = ''] = network.split('/');
  const subnet = network === host ? `${host}/${isIP(host) === 4 ? 32 : 128}` : network;
  return isIP(host) && ipaddr.isValidCIDR(subnet) ? ipaddr.parseCIDR(subnet) : undefined;
}

export default class AllowedNetworks implements SettingBackend {
  beforeSave(_request: Request, value: string): string {
    const network = networksIn(value).find((one) => !subnetOf(one));
    if (network) throw new ServiceError('input', '"%network" is not an IP address or subnet.', { network });
    return value;
  }
}
