import type { Store } from 'vitrine';

/** The codes in a setting such as `US, CA`. */
export const countryList = (store: Store, path: string): string[] =>
  (store.config(path) ?? '').toUpperCase().match(/[A-Z]+/g) ?? [];

/** Applies `allowspecific` or `sallowspecific` and the `specificcountry` beside it, as carriers and payments have them. */
export function servesCountry(store: Store, flagPath: string, country: string | undefined): boolean {
  const listPath = flagPath.replace(/\w+$/, 'specificcountry');
  return !store.isSetFlag(flagPath) || countryList(store, listPath).includes(country ?? '');
}
