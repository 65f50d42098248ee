import type { Store } from 'vitrine';

/** As much of an address as tax, shipping rates and cart rules need. */
export interface Place {
  /** As `US`. */
  readonly country: string;
  /** As `MI`. */
  readonly region?: string;
  /** As `Michigan`. */
  readonly regionName?: string;
  readonly postcode?: string;
}

/** A postal address. `AddressReader` makes one from a form. */
export default interface Address extends Place {
  readonly firstname: string;
  readonly lastname: string;
  readonly company?: string;
  /** One or two lines. */
  readonly street: readonly string[];
  readonly city: string;
  readonly telephone?: string;
}

const POSTCODE_AFTER_CITY = ['AU', 'CA', 'GB', 'IE', 'IN', 'NZ', 'US', 'ZA'];

export const placeOf = ({ country, region, regionName, postcode }: Place): Place => ({
  country,
  region,
  regionName,
  postcode,
});

export const isSamePlace = (a: Place, b: Place): boolean =>
  a.country === b.country && a.region === b.region && a.postcode === b.postcode;

export const fullName = ({ firstname, lastname }: Pick<Address, 'firstname' | 'lastname'>): string =>
  `${firstname} ${lastname}`;

export const countryName = (country: string, store: Store): string =>
  new Intl.DisplayNames(store.languageTag, { type: 'region' }).of(country) ?? country;

/** As on an envelope. */
export function addressLines(address: Address, store: Store): string[] {
  const { company, street, city, region, regionName, postcode, country } = address;
  const locality = POSTCODE_AFTER_CITY.includes(country)
    ? [region ? `${city}, ${region}` : city, postcode]
    : [postcode, regionName ? `${city}, ${regionName}` : city];
  const lines = [fullName(address), company, ...street, locality.join(' ').trim(), countryName(country, store)];
  return lines.filter((line): line is string => Boolean(line));
}

/** The form fields that `AddressReader` reads back as this address. */
export function addressFields(address: Partial<Address> = {}): Record<string, string | undefined> {
  const { firstname, lastname, company, street = [], city, region, postcode, country, telephone } = address;
  const place = { city, region, postcode, country_id: country };
  return { firstname, lastname, company, street: street[0], street2: street[1], ...place, telephone };
}
