import type { Queryable, Store } from 'vitrine';
import SegmentTable from '../Segment/SegmentTable';
import type { ListingEntry } from './entry';

/** A segment's entries in columns, which are a quarter of the size and several times as fast to load. */
export interface ListingDocument {
  readonly ids: number[];
  readonly flags: number[];
  readonly nameKeys: string[];
  /** The first product's id and position, the second's, and so on. */
  readonly places: [categoryId: number, idsAndPositions: number[]][];
  /** For each product, how many lists of values it has. */
  readonly listCounts: number[];
  readonly listLengths: number[];
  /** All lists in a row, as places in `pairs`. */
  readonly values: number[];
  readonly pairs: string[];
}

function pack(entries: readonly ListingEntry[]): ListingDocument {
  const places = new Map<number, number[]>();
  const pairs = new Map<string, number>();
  const listLengths: number[] = [];
  const values: number[] = [];
  for (const [id, , , ownPlaces, lists] of entries) {
    for (const [categoryId, position] of ownPlaces) {
      if (!places.has(categoryId)) places.set(categoryId, []);
      places.get(categoryId)?.push(id, position);
    }
    for (const list of lists) {
      listLengths.push(list.length);
      for (const pair of list) values.push(pairs.get(pair) ?? pairs.set(pair, pairs.size).size - 1);
    }
  }
  return {
    ids: entries.map((entry) => entry[0]),
    flags: entries.map((entry) => entry[1]),
    nameKeys: entries.map((entry) => entry[2]),
    places: [...places].sort((a, b) => a[0] - b[0]),
    listCounts: entries.map((entry) => entry[4].length),
    listLengths,
    values,
    pairs: [...pairs.keys()],
  };
}

function unpack(document: ListingDocument): ListingEntry[] {
  const places = new Map(document.ids.map((id): [number, [number, number][]] => [id, []]));
  for (const [categoryId, numbers] of document.places)
    for (let at = 0; at < numbers.length; at += 2)
      places.get(numbers[at] ?? 0)?.push([categoryId, numbers[at + 1] ?? 0]);
  const pairs = document.values.map((value) => document.pairs[value] ?? '');
  const lists = cut(pairs, document.listLengths);
  return cut(lists, document.listCounts).map((ownLists, row) => {
    const id = document.ids[row] ?? 0;
    return [id, document.flags[row] ?? 0, document.nameKeys[row] ?? '', places.get(id) ?? [], ownLists];
  });
}

function cut<T>(items: readonly T[], lengths: readonly number[]): T[][] {
  let end = 0;
  return lengths.map((length) => {
    end += length;
    return items.slice(end - length, end);
  });
}

export const LISTING_INDEX = 'listing';

export const listingTable = (db: Queryable, store: Store): SegmentTable<ListingEntry, ListingDocument> =>
  new SegmentTable(db, store, LISTING_INDEX, { pack, unpack });
