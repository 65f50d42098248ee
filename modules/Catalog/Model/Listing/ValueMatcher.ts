import { fail } from 'vitrine';
import type { Ids } from './ids';
import type ListingIndex from './ListingIndex';
import type { Profile } from './ValueDictionary';

/** Each filtered attribute has a bit, and all others share the next one. */
const MAX_ATTRIBUTES = 29;
const UNFILTERED = 1 << MAX_ATTRIBUTES;
const EVERY_ATTRIBUTE = -1;

/** Tests products against attribute filters. One and the same variant must satisfy them all. */
export default class ValueMatcher {
  /** By value number: its attribute's bit, if the value was chosen. */
  private readonly chosen: Int32Array;
  /** By attribute number. */
  private readonly bits: Int32Array;
  private readonly required: number;

  constructor(
    private readonly index: ListingIndex,
    filters: readonly (readonly [code: string, values: readonly string[]])[],
  ) {
    if (filters.length > MAX_ATTRIBUTES)
      fail('catalog/too-many-filters', `A listing can be filtered by at most ${MAX_ATTRIBUTES} attributes.`);
    const { dictionary } = index;
    this.chosen = new Int32Array(filters.length && dictionary.values.length);
    this.bits = new Int32Array(dictionary.codes.length).fill(UNFILTERED);
    this.required = (1 << filters.length) - 1;
    for (const [place, [code, values]] of filters.entries()) {
      if (dictionary.codes.includes(code)) this.bits[dictionary.codes.indexOf(code)] = 1 << place;
      for (const number of values.flatMap((value) => dictionary.find(code, value) ?? []))
        this.chosen[number] = 1 << place;
    }
  }

  matches({ own, variants }: Profile): boolean {
    const wanted = this.unmet(this.required, own);
    for (const variant of variants) if (!this.unmet(wanted, variant)) return true;
    return false;
  }

  /** By value number: how many of the products would match if it were the only value chosen for its attribute. */
  count(ids: Ids): Int32Array {
    const { profiles, profileNumbers, dictionary } = this.index;
    const weights = new Int32Array(profiles.length);
    for (let at = 0; at < ids.length; at++) {
      const number = profileNumbers[ids[at] ?? 0] ?? 0;
      weights[number] = (weights[number] ?? 0) + 1;
    }
    const counts = new Int32Array(dictionary.values.length);
    const lastCountedFor = new Int32Array(counts.length).fill(-1);
    const add = (values: readonly number[], attributes: number, profileNumber: number): void => {
      for (const value of values) {
        if (lastCountedFor[value] === profileNumber) continue;
        if (!(attributes & (this.bits[dictionary.attributes[value] ?? 0] ?? 0))) continue;
        lastCountedFor[value] = profileNumber;
        counts[value] = (counts[value] ?? 0) + (weights[profileNumber] ?? 0);
      }
    };
    for (let number = 0; number < weights.length; number++) {
      const profile = weights[number] && profiles[number];
      if (!profile) continue;
      const wanted = this.unmet(this.required, profile.own);
      let ownAttributes = 0;
      for (const variant of profile.variants) {
        // A variant that fails one filter still counts for the other values of that attribute.
        const unmet = this.unmet(wanted, variant);
        const failsSeveral = unmet & (unmet - 1);
        if (failsSeveral) continue;
        add(variant, unmet || EVERY_ATTRIBUTE, number);
        ownAttributes |= unmet || EVERY_ATTRIBUTE;
      }
      if (ownAttributes) add(profile.own, ownAttributes, number);
    }
    return counts;
  }

  private unmet(wanted: number, values: readonly number[]): number {
    let left = wanted;
    for (let at = 0; left && at < values.length; at++) left &= ~(this.chosen[values[at] ?? 0] ?? 0);
    return left;
  }
}
