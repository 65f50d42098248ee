import { type Attribute, describeValue, sortValues } from 'Magento_Catalog/Model/Attribute';
import AttributeRepository from 'Magento_Catalog/Model/AttributeRepository';
import AttributeFilter from 'Magento_Catalog/Model/Listing/AttributeFilter';
import type { Filters, ListingScope } from 'Magento_Catalog/Model/Listing/query';
import type Selection from 'Magento_Catalog/Model/Listing/Selection';
import { namedColor } from 'Magento_Catalog/Model/named-colors';
import { inject, type Request } from 'vitrine';
import type { Facet, FacetSource } from '../Facet';

const MAX_OPTIONS = 50;
/** Above this many values, an attribute in which no two products agree is taken for an identifier. */
const MAX_UNSHARED_VALUES = 20;
const TAKEN_PARAMS = /^(q|p|cat|price|product_list_\w+)$/;

const isOffered = (attribute?: Attribute): attribute is Attribute =>
  attribute?.isFilterable === true && !TAKEN_PARAMS.test(attribute.code);

const isYesOrNo = (value: string): boolean => value === 'Yes' || value === 'No';

function commonestValues(counts: ReadonlyMap<string, number>): string[] {
  if (counts.size <= MAX_UNSHARED_VALUES) return [...counts.keys()];
  if (![...counts.values()].some((count) => count > 1)) return [];
  const byCount = [...counts].sort(([a, first], [b, second]) => second - first || (a < b ? -1 : 1));
  return byCount.slice(0, MAX_OPTIONS).map(([value]) => value);
}

/** A facet for each filterable attribute: first those with declared options or variants, and yes-or-no ones last. */
export default class AttributeFacets implements FacetSource {
  private readonly attributes = inject(AttributeRepository);
  private readonly filter = inject(AttributeFilter);

  async read(request: Request): Promise<Filters> {
    const known = await this.attributes.getAll(request);
    const codes = [...new Set(request.query.keys())].filter((code) => isOffered(known.get(code))).sort();
    const valuesOf = (code: string): string[] => request.query.getAll(code).flatMap((value) => value.trim() || []);
    return Object.fromEntries(codes.map((code) => [code, [...new Set(valuesOf(code))].sort()]));
  }

  async load(request: Request, { filters }: ListingScope, selection: Selection): Promise<() => Facet[]> {
    const known = await this.attributes.getAll(request);
    return () => {
      const counts = this.filter.count(selection, known, filters);
      const rankOf = ({ code, options }: Attribute): number =>
        options.size ? 0 : 1 + Number(counts.get(code)?.has('Yes') || counts.get(code)?.has('No') || false);
      return [...known.values()]
        .filter(isOffered)
        .sort((a, b) => rankOf(a) - rankOf(b))
        .map((attribute) => this.facet(request, attribute, counts.get(attribute.code), filters?.[attribute.code]));
    };
  }

  private facet(
    request: Request,
    attribute: Attribute,
    counts = new Map<string, number>(),
    chosen: readonly string[] = [],
  ): Facet {
    const values = [...new Set([...commonestValues(counts), ...chosen])];
    const options = sortValues(values.map((value) => describeValue(attribute, value))).map(
      ({ value, label, swatch }) => ({
        value,
        label: isYesOrNo(label) ? request.translate(label) : label,
        count: counts.get(value) ?? 0,
        isChosen: chosen.includes(value),
        swatch: swatch ?? namedColor(attribute.code, value),
      }),
    );
    const label = attribute.hasOwnLabel ? attribute.label : request.translate(attribute.label);
    return { param: attribute.code, label, options };
  }
}
