import { joined } from './ids';
import type { ListingPart } from './listing-part';

/**
 * Every product's filterable values, end to end, since following a pointer for each product is ten times slower.
 * A product has a list of its own values, and then one for each variant.
 */
export interface ValueLists {
  /** By product id, the number of its first list. Its last is the one before the next id's first. */
  readonly firstLists: Int32Array;
  /** By list number, its start in `values`. It ends where the next one starts. */
  readonly starts: Int32Array;
  /** Numbers of a `ValueDictionary`. */
  readonly values: Int32Array;
}

/** Turns lengths, each of which stands one place after its owner, into starts. */
function accumulate(lengths: Int32Array): Int32Array {
  for (let at = 1; at < lengths.length; at++) lengths[at] = (lengths[at] ?? 0) + (lengths[at - 1] ?? 0);
  return lengths;
}

export function valueListsOf(parts: readonly ListingPart[], idLimit: number): ValueLists {
  const counts = new Int32Array(idLimit + 1);
  for (const { ids, listCounts } of parts)
    for (let row = 0; row < ids.length; row++) counts[(ids[row] ?? 0) + 1] = listCounts[row] ?? 0;
  return {
    firstLists: accumulate(counts),
    starts: accumulate(joined([Int32Array.of(0), ...parts.map((part) => part.listLengths)])),
    values: joined(parts.map((part) => part.values)),
  };
}
