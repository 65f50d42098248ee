import { type Context, inject } from 'vitrine';
import type { Attribute } from '../Attribute';
import AttributeRepository from '../AttributeRepository';
import { keep } from './ids';
import type ListingIndex from './ListingIndex';
import type { Filters, ListingModifier, ListingScope, Narrowing } from './query';
import type Selection from './Selection';
import ValueMatcher from './ValueMatcher';

type Attributes = ReadonlyMap<string, Attribute>;

const chosenOf = (known: Attributes, filters: Filters): [string, readonly string[]][] =>
  Object.entries(filters).filter(([code, values]) => values.length && known.get(code)?.isFilterable);

/** Filters by the values of filterable attributes, a product's own or those of its variants. */
export default class AttributeFilter implements ListingModifier {
  private readonly attributes = inject(AttributeRepository);

  async filter({ filters }: ListingScope, context: Context, index: ListingIndex): Promise<Narrowing | undefined> {
    const chosen = filters ? chosenOf(await this.attributes.getAll(context), filters) : [];
    if (!chosen.length) return undefined;
    const matcher = new ValueMatcher(index, chosen);
    return (ids) => keep(ids, (id) => matcher.matches(id));
  }

  /** By code and value: the products that have it, under every filter but its attribute's own. None is zero. */
  count(selection: Selection, known: Attributes, filters: Filters = {}): Map<string, Map<string, number>> {
    const { index } = selection;
    const counts = new ValueMatcher(index, chosenOf(known, filters)).count(selection.without('attributes'));
    const { codes, values, attributes } = index.dictionary;
    const tallies = codes.map(() => new Map<string, number>());
    for (let number = 0; number < counts.length; number++) {
      const count = counts[number];
      if (count) tallies[attributes[number] ?? 0]?.set(values[number] ?? '', count);
    }
    return new Map(tallies.map((tally, number) => [codes[number] ?? '', tally]));
  }
}
