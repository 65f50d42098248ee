import { decimal } from 'Magento_Directory/Model/decimal';
import type { TaxRate } from '../tax-data';

const countries = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' });

/** The first field that makes a rate unusable, and what it needs. */
export function problemOf({
  country,
  region,
  postcode,
  isRange,
  percent,
}: TaxRate): [keyof TaxRate, string] | undefined {
  if (!/^[A-Z]{2}$/.test(country) || !countries.of(country) || country === 'UK')
    return ['country', 'a country code such as US, DE or GB'];
  if (country === 'US' && !/^([A-Z]{2}|\*)$/i.test(region)) return ['region', 'a state code such as MI, or *'];
  if (decimal(percent).lt(0) || decimal(percent).gt(100)) return ['percent', 'a percentage from 0 to 100'];
  if (postcode.slice(0, -1).includes('*')) return ['postcode', 'a postcode with * only at its end'];
  if (/[.,]\d/.test(postcode)) return ['postcode', 'a postcode without decimals or separators'];
  // A spreadsheet has taken the leading zero.
  if (!isRange && ['US', 'DE'].includes(country) && /^\d{1,4}$/.test(postcode))
    return ['postcode', 'five digits, or fewer and a *'];
  const [, from, to] = /^(\d+)-(\d+)$/.exec(postcode) ?? [];
  if (isRange && !(Number(from) <= Number(to))) return ['postcode', 'a range of numbers, the lower first'];
  return undefined;
}
