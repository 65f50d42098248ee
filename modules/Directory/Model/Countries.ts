import { allCountries } from 'country-region-data';
import type { Store } from 'vitrine';
import { countryList } from './country-list';

export interface Area {
  /** From ISO 3166. */
  readonly code: string;
  readonly name: string;
}

const REGIONS: ReadonlyMap<string, readonly Area[]> = new Map(
  allCountries.map(([, country, regions]) => [country, regions.map(([name, code]) => ({ code: code || name, name }))]),
);

const REGION_REQUIRED = 'general/region/state_required';

const regionsAmong = (countries: readonly string[], country: string): readonly Area[] =>
  (countries.includes(country) && REGIONS.get(country)) || [];

/** The world's countries and regions, and those of them that a store sells to. */
export default class Countries {
  readonly codes: readonly string[] = [...REGIONS.keys()];
  private readonly byLanguage = new Map<string, readonly Area[]>();

  exists(country: string): boolean {
    return REGIONS.has(country);
  }

  allowedCodes(store: Store): readonly string[] {
    const allowed = countryList(store, 'general/country/allow').filter((code) => this.exists(code));
    return allowed.length ? allowed : this.codes;
  }

  /** By their names in the store's language. */
  allowed(store: Store): Area[] {
    const codes = new Set(this.allowedCodes(store));
    return this.namedIn(store.languageTag).filter(({ code }) => codes.has(code));
  }

  defaultCode(store: Store): string {
    const allowed = this.allowedCodes(store);
    const wanted = store.config('general/country/default');
    return allowed.find((code) => code === wanted) ?? allowed[0] ?? 'US';
  }

  /** None for a country whose addresses need no region. */
  requiredRegions(store: Store, country: string): readonly Area[] {
    return regionsAmong(countryList(store, REGION_REQUIRED), country);
  }

  /** `requiredRegions` of each allowed country that has any. */
  requiredRegionsByCountry(store: Store): Record<string, readonly Area[]> {
    const required = countryList(store, REGION_REQUIRED);
    const entries = this.allowedCodes(store).map((code) => [code, regionsAmong(required, code)] as const);
    return Object.fromEntries(entries.filter(([, regions]) => regions.length));
  }

  /** By its code or its name, in any case of letters. */
  findRegion(country: string, wanted: string): Area | undefined {
    const key = wanted.toLowerCase();
    return REGIONS.get(country)?.find(({ code, name }) => code.toLowerCase() === key || name.toLowerCase() === key);
  }

  private namedIn(language: string): readonly Area[] {
    let countries = this.byLanguage.get(language);
    if (!countries) {
      const names = new Intl.DisplayNames(language, { type: 'region' });
      const { compare } = new Intl.Collator(language);
      countries = this.codes
        .map((code) => ({ code, name: names.of(code) ?? code }))
        .sort((a, b) => compare(a.name, b.name));
      this.byLanguage.set(language, countries);
    }
    return countries;
  }
}
