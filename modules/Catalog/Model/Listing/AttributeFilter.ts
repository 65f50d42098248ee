import { type Context, inject } from 'vitrine';
import AttributeRepository from '../AttributeRepository';
import type { ListingModifier, ListingQuery, ListingSelect } from './query';

/** Filters by the values of filterable attributes, a product's own or those of its variants. */
export default class AttributeFilter implements ListingModifier {
  private readonly attributes = inject(AttributeRepository);

  async filter(select: ListingSelect, { filters }: ListingQuery, context: Context): Promise<ListingSelect> {
    if (!filters) return select;
    const known = await this.attributes.getAll(context);
    let filtered = select;
    for (const [code, values] of Object.entries(filters)) {
      if (!values.length || !known.get(code)?.isFilterable) continue;
      filtered = filtered.where('listing.product_id', 'in', ({ selectFrom }) =>
        selectFrom('catalog_attribute_index as indexed')
          .select('indexed.product_id')
          .where('indexed.store_code', '=', context.store.code)
          .where('indexed.attribute_code', '=', code)
          .where('indexed.value', 'in', values),
      );
    }
    return filtered;
  }
}
