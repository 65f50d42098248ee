import type { ListingEntry } from './entry';
import type ValueDictionary from './ValueDictionary';
import type { Profile } from './ValueDictionary';

/** A segment of the listing index, in columns. */
export interface ListingPart {
  readonly ids: Int32Array;
  readonly flags: Uint8Array;
  readonly nameKeys: readonly string[];
  /** Each product's place in `profiles`. */
  readonly profileNumbers: Int32Array;
  readonly profiles: readonly Profile[];
  /** By category: the first product's id and position, the second's, and so on. */
  readonly places: ReadonlyMap<number, readonly number[]>;
}

export function decodePart(entries: readonly ListingEntry[], dictionary: ValueDictionary): ListingPart {
  const ids = new Int32Array(entries.length);
  const flags = new Uint8Array(entries.length);
  const profileNumbers = new Int32Array(entries.length);
  const profiles = new Map<string, number>();
  const places = new Map<number, number[]>();
  entries.forEach(([id, ownFlags, , ownPlaces, profile], row) => {
    ids[row] = id;
    flags[row] = ownFlags;
    if (!profiles.has(profile)) profiles.set(profile, profiles.size);
    profileNumbers[row] = profiles.get(profile) ?? 0;
    for (const [categoryId, position] of ownPlaces) {
      if (!places.has(categoryId)) places.set(categoryId, []);
      places.get(categoryId)?.push(id, position);
    }
  });
  return {
    ids,
    flags,
    nameKeys: entries.map((entry) => entry[2]),
    profileNumbers,
    profiles: [...profiles.keys()].map((json) => dictionary.readProfile(json)),
    places,
  };
}
