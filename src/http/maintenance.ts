import type { ScopeConfig } from '../project/scope-config';
import { HttpError } from './http-error';

export const MAINTENANCE_PATH = 'system/maintenance/enabled';
export const MAINTENANCE_ADDRESSES_PATH = 'system/maintenance/allowed_ips';

export const isInMaintenance = (config: ScopeConfig): boolean => config.values().get(MAINTENANCE_PATH) === '1';

export const exemptAddresses = (config: ScopeConfig): string[] =>
  (config.values().get(MAINTENANCE_ADDRESSES_PATH) ?? '').split(',').filter(Boolean);

export function refuseUnlessExempt(config: ScopeConfig, address: string): void {
  if (exemptAddresses(config).includes(address)) return;
  throw new HttpError(503, 'The shop is closed for maintenance. Please come back in a few minutes.', {
    'Retry-After': '120',
  });
}
