import { fail } from 'vitrine';
import type { Ids } from './ids';
import type ListingIndex from './ListingIndex';
import type { ValueLists } from './value-lists';

/** Each filtered attribute has a bit, and all others share the next one. */
const MAX_ATTRIBUTES = 29;
const UNFILTERED = 1 << MAX_ATTRIBUTES;
const EVERY_ATTRIBUTE = -1;

const hasSeveral = (bits: number): boolean => (bits & (bits - 1)) !== 0;

/** Tests products against attribute filters. One and the same variant must satisfy them all. */
export default class ValueMatcher {
  private readonly lists: ValueLists;
  /** By value number: its attribute's bit. */
  private readonly bits: Int32Array;
  /** The same, but zero for a value that was not chosen. */
  private readonly chosen: Int32Array;
  private readonly required: number;

  constructor(index: ListingIndex, filters: readonly (readonly [code: string, values: readonly string[]])[]) {
    if (filters.length > MAX_ATTRIBUTES)
      fail('catalog/too-many-filters', `A listing can be filtered by at most ${MAX_ATTRIBUTES} attributes.`);
    const { dictionary } = index;
    const bitByCode = new Map(filters.map(([code], place) => [code, 1 << place]));
    const bitByAttribute = dictionary.codes.map((code) => bitByCode.get(code) ?? UNFILTERED);
    this.lists = index.valueLists;
    this.required = (1 << filters.length) - 1;
    this.bits = new Int32Array(dictionary.attributes);
    for (let value = 0; value < this.bits.length; value++)
      this.bits[value] = bitByAttribute[this.bits[value] ?? 0] ?? 0;
    this.chosen = new Int32Array(this.bits.length);
    for (const [code, values] of filters)
      for (const value of values.flatMap((text) => dictionary.find(code, text) ?? []))
        this.chosen[value] = this.bits[value] ?? 0;
  }

  matches(id: number): boolean {
    const own = this.lists.firstLists[id] ?? 0;
    const end = this.lists.firstLists[id + 1] ?? 0;
    const wanted = this.unmet(this.required, own);
    for (let variant = own + 1; wanted && variant < end; variant++) if (!this.unmet(wanted, variant)) return true;
    return !wanted;
  }

  /** By value number: how many of the products would match if it were the only value chosen for its attribute. */
  count(ids: Ids): Int32Array {
    const { firstLists, starts, values } = this.lists;
    const { bits, required } = this;
    const counts = new Int32Array(bits.length);
    const lastCountedFor = new Int32Array(bits.length).fill(-1);
    const add = (id: number, firstList: number, endList: number, attributes: number): void => {
      for (let at = starts[firstList] ?? 0, end = starts[endList] ?? 0; at < end; at++) {
        const value = values[at] ?? 0;
        if (!(attributes & (bits[value] ?? 0))) continue;
        counts[value] = (counts[value] ?? 0) + Number(lastCountedFor[value] !== id);
        lastCountedFor[value] = id;
      }
    };
    for (let at = 0; at < ids.length; at++) {
      const id = ids[at] ?? 0;
      const own = firstLists[id] ?? 0;
      const end = firstLists[id + 1] ?? 0;
      const wanted = required && this.unmet(required, own);
      if (!wanted) {
        // No variant repeats one of the product's own values, so these need no check.
        for (let place = starts[own] ?? 0, last = starts[own + 1] ?? 0; place < last; place++) {
          const value = values[place] ?? 0;
          counts[value] = (counts[value] ?? 0) + 1;
        }
        if (own + 1 < end) add(id, own + 1, end, EVERY_ATTRIBUTE);
        continue;
      }
      // What fails just one filter still counts for the other values of that attribute.
      let ownAttributes = hasSeveral(wanted) ? 0 : wanted;
      for (let variant = own + 1; variant < end; variant++) {
        const unmet = this.unmet(wanted, variant);
        if (hasSeveral(unmet)) continue;
        add(id, variant, variant + 1, unmet || EVERY_ATTRIBUTE);
        ownAttributes |= unmet || EVERY_ATTRIBUTE;
      }
      if (ownAttributes) add(id, own, own + 1, ownAttributes);
    }
    return counts;
  }

  private unmet(wanted: number, list: number): number {
    const { starts, values } = this.lists;
    let met = 0;
    for (let at = starts[list] ?? 0, end = starts[list + 1] ?? 0; at < end; at++)
      met |= this.chosen[values[at] ?? 0] ?? 0;
    return wanted & ~met;
  }
}
