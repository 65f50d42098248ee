import type { ListingDocument } from './listing-format';
import type ValueDictionary from './ValueDictionary';

/** A segment of the listing index as a server keeps it: off the heap, and with the dictionary's numbers as values. */
export interface ListingPart {
  readonly ids: Int32Array;
  readonly flags: Uint8Array;
  readonly nameKeys: readonly string[];
  readonly places: ReadonlyMap<number, Int32Array>;
  readonly listCounts: Int32Array;
  readonly listLengths: Int32Array;
  readonly values: Int32Array;
}

export function decodePart(document: ListingDocument, dictionary: ValueDictionary): ListingPart {
  const numbers = document.pairs.map((pair) => dictionary.numberOf(pair));
  const values = new Int32Array(document.values);
  for (let at = 0; at < values.length; at++) values[at] = numbers[values[at] ?? 0] ?? 0;
  return {
    ids: new Int32Array(document.ids),
    flags: new Uint8Array(document.flags),
    nameKeys: document.nameKeys,
    places: new Map(document.places.map(([categoryId, pairs]) => [categoryId, new Int32Array(pairs)])),
    listCounts: new Int32Array(document.listCounts),
    listLengths: new Int32Array(document.listLengths),
    values,
  };
}
