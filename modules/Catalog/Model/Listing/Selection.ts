import type { Ids } from './ids';
import type ListingIndex from './ListingIndex';
import type { Narrowing } from './query';

/** The products of a scope, and those that it would have without some of its filters. */
export default class Selection {
  /** By the names of the modifiers that were applied. */
  private readonly results = new Map<string, Ids>();

  constructor(
    readonly index: ListingIndex,
    private readonly candidates: Ids,
    /** By the modifier's name in di.xml. */
    private readonly narrowings: ReadonlyMap<string, Narrowing>,
  ) {}

  /** By position. */
  get ids(): Ids {
    return this.without();
  }

  /** @example selection.without('price') // what the price filter chooses from */
  without(...modifiers: string[]): Ids {
    let ids = this.candidates;
    let key = '';
    for (const [name, narrow] of this.narrowings) {
      if (modifiers.includes(name)) continue;
      key += ` ${name}`;
      ids = this.results.get(key) ?? narrow(ids);
      this.results.set(key, ids);
    }
    return ids;
  }
}
