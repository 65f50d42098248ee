import { usRegionOf } from 'Magento_Directory/Model/us-regions';
import type { Store } from 'vitrine';
import type { TaxRate } from './tax-data';

export interface Destination {
  /** As `US`. */
  readonly country: string;
  /** As `MI`. */
  readonly region?: string;
  readonly postcode?: string;
}

function configured(
  store: Store,
  countryPath: string,
  regionPath: string,
  postcodePath: string,
): Destination | undefined {
  const country = store.config(countryPath)?.toUpperCase();
  const region = store.config(regionPath);
  if (!country) return undefined;
  return {
    country,
    region: (country === 'US' && usRegionOf(region)) || region,
    postcode: store.config(postcodePath),
  };
}

const defaultDestinationOf = (store: Store): Destination =>
  configured(store, 'tax/defaults/country', 'tax/defaults/region', 'tax/defaults/postcode') ?? { country: 'US' };

/** Where the shop is, which decides how much tax its prices include. */
export const originOf = (store: Store): Destination =>
  configured(store, 'shipping/origin/country_id', 'shipping/origin/region_id', 'shipping/origin/postcode') ??
  defaultDestinationOf(store);

/** The place whose tax is due. */
export const taxedPlace = (store: Store, destination?: Destination): Destination =>
  store.config('tax/calculation/based_on') === 'origin'
    ? originOf(store)
    : (destination ?? defaultDestinationOf(store));

const squeeze = (text = ''): string => text.replace(/\s/g, '').toUpperCase();

function coversPostcode(rate: TaxRate, postcode: string): boolean {
  const pattern = squeeze(rate.postcode);
  if (pattern.endsWith('*')) return postcode.startsWith(pattern.slice(0, -1));
  // The part before a hyphen stands for a ZIP+4 code.
  const [main = ''] = postcode.split('-');
  if (!rate.isRange) return pattern === postcode || pattern === main;
  const [from = 0, to = 0] = pattern.split('-').map(Number);
  return /^\d+$/.test(main) && Number(main) >= from && Number(main) <= to;
}

export const covers = (rate: TaxRate, { country, region, postcode }: Destination): boolean =>
  rate.country === country.toUpperCase() &&
  (rate.region === '*' || squeeze(rate.region) === squeeze(region)) &&
  coversPostcode(rate, squeeze(postcode));

/** Higher for a narrower place: a region counts most, then a postcode, a range and ever shorter prefixes. */
export function narrowness({ region, postcode, isRange }: TaxRate): number {
  const ofPostcode = postcode.endsWith('*') ? postcode.length : 50 - Number(Boolean(isRange));
  return (region === '*' ? 0 : 100) + ofPostcode;
}
