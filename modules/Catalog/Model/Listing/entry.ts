export const IN_CATALOG = 1;
export const IN_SEARCH = 2;
export const SALABLE = 4;

/** Longer values are prose, and no use as a filter. */
export const MAX_FILTER_VALUE_LENGTH = 100;

/** What the listing index stores about a visible product. */
export type ListingEntry = readonly [
  productId: number,
  flags: number,
  nameKey: string,
  places: readonly (readonly [categoryId: number, position: number])[],
  /** Its own filterable values as `code=value`, and then what each variant adds. */
  valueLists: readonly (readonly string[])[],
];
