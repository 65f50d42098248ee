import { ALL_PRODUCTS } from '../tables';
import { type Ids, keep } from './ids';
import type { ListingPart } from './listing-part';
import type ValueDictionary from './ValueDictionary';
import type { Profile } from './ValueDictionary';

/** One store's visible products at one moment, in arrays whose index is the product's id. */
export default class ListingIndex {
  /** Above every id. */
  readonly idLimit: number;
  readonly nameKeys: readonly string[];
  readonly nameLengths: Uint8Array;
  /** Each product's place in `profiles`. */
  readonly profileNumbers: Int32Array;
  readonly profiles: readonly Profile[];
  private readonly flags: Uint8Array;
  private readonly lists = new Map<string, Ids>();

  constructor(
    private readonly parts: readonly ListingPart[],
    readonly dictionary: ValueDictionary,
  ) {
    this.idLimit = Math.max(0, ...parts.map(({ ids }) => ids.at(-1) ?? 0)) + 1;
    this.flags = new Uint8Array(this.idLimit);
    this.nameLengths = new Uint8Array(this.idLimit);
    this.profileNumbers = new Int32Array(this.idLimit);
    const nameKeys = new Array<string>(this.idLimit).fill('');
    const profiles: Profile[] = [];
    for (const part of parts) {
      for (let row = 0; row < part.ids.length; row++) {
        const id = part.ids[row] ?? 0;
        const nameKey = part.nameKeys[row] ?? '';
        nameKeys[id] = nameKey;
        this.nameLengths[id] = nameKey.length;
        this.flags[id] = part.flags[row] ?? 0;
        this.profileNumbers[id] = profiles.length + (part.profileNumbers[row] ?? 0);
      }
      profiles.push(...part.profiles);
    }
    this.nameKeys = nameKeys;
    this.profiles = profiles;
  }

  /** A category's products that have all these flags, by position and then id. */
  members(categoryId: number, flags = 0): Ids {
    const key = `${categoryId} ${flags}`;
    let ids = this.lists.get(key);
    if (!ids) {
      const all = categoryId === ALL_PRODUCTS ? this.everyId() : this.byPosition(categoryId);
      ids = keep(all, (id) => ((this.flags[id] ?? 0) & flags) === flags);
      if (ids.length) this.lists.set(key, ids);
    }
    return ids;
  }

  private everyId(): Ids {
    const ids = new Int32Array(this.parts.reduce((count, part) => count + part.ids.length, 0));
    let count = 0;
    for (const part of this.parts) {
      ids.set(part.ids, count);
      count += part.ids.length;
    }
    return ids;
  }

  private byPosition(categoryId: number): Ids {
    const places: { id: number; position: number }[] = [];
    for (const part of this.parts) {
      const pairs = part.places.get(categoryId) ?? [];
      for (let at = 0; at < pairs.length; at += 2) places.push({ id: pairs[at] ?? 0, position: pairs[at + 1] ?? 0 });
    }
    return new Int32Array(places.sort((a, b) => a.position - b.position).map(({ id }) => id));
  }
}
