import { ALL_PRODUCTS } from '../tables';
import { type Ids, joined, keep } from './ids';
import type { ListingPart } from './listing-part';
import type ValueDictionary from './ValueDictionary';
import { type ValueLists, valueListsOf } from './value-lists';

/** One store's visible products at one moment, in arrays whose index is the product's id. */
export default class ListingIndex {
  /** Above every id. */
  readonly idLimit: number;
  readonly nameLengths: Uint8Array;
  readonly valueLists: ValueLists;
  private readonly nameKeys: readonly string[];
  private readonly flags: Uint8Array;
  private readonly lists = new Map<string, Ids>();

  constructor(
    private readonly parts: readonly ListingPart[],
    readonly dictionary: ValueDictionary,
  ) {
    this.idLimit = Math.max(0, ...parts.map(({ ids }) => ids.at(-1) ?? 0)) + 1;
    this.flags = new Uint8Array(this.idLimit);
    this.nameLengths = new Uint8Array(this.idLimit);
    const nameKeys = new Array<string>(this.idLimit).fill('');
    for (const part of parts) {
      for (let row = 0; row < part.ids.length; row++) {
        const id = part.ids[row] ?? 0;
        const nameKey = part.nameKeys[row] ?? '';
        nameKeys[id] = nameKey;
        this.nameLengths[id] = nameKey.length;
        this.flags[id] = part.flags[row] ?? 0;
      }
    }
    this.nameKeys = nameKeys;
    this.valueLists = valueListsOf(parts, this.idLimit);
  }

  /** A category's products that have all these flags, by position and then id. */
  members(categoryId: number, flags = 0): Ids {
    return this.remember(`${categoryId} ${flags}`, () => {
      const all =
        categoryId === ALL_PRODUCTS ? joined(this.parts.map((part) => part.ids)) : this.byPosition(categoryId);
      return keep(all, (id) => ((this.flags[id] ?? 0) & flags) === flags);
    });
  }

  /** All of a category's products, by name and then id. */
  membersByName(categoryId: number): Ids {
    const sorted = () => [...this.members(categoryId)].sort((a, b) => this.compareNames(a, b) || a - b);
    return this.remember(`${categoryId} by name`, () => new Int32Array(sorted()));
  }

  compareNames(a: number, b: number): number {
    const first = this.nameKeys[a] ?? '';
    const second = this.nameKeys[b] ?? '';
    return first < second ? -1 : Number(first !== second);
  }

  private remember(key: string, compute: () => Ids): Ids {
    const ids = this.lists.get(key) ?? compute();
    if (ids.length) this.lists.set(key, ids);
    return ids;
  }

  private byPosition(categoryId: number): Ids {
    const places: { id: number; position: number }[] = [];
    for (const part of this.parts) {
      const pairs = part.places.get(categoryId) ?? new Int32Array();
      for (let at = 0; at < pairs.length; at += 2) places.push({ id: pairs[at] ?? 0, position: pairs[at + 1] ?? 0 });
    }
    return new Int32Array(places.sort((a, b) => a.position - b.position).map(({ id }) => id));
  }
}
