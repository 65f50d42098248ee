import { describeValue, sortValues } from 'Magento_Catalog/Model/Attribute';
import AttributeRepository from 'Magento_Catalog/Model/AttributeRepository';
import CategoryRepository from 'Magento_Catalog/Model/CategoryRepository';
import AttributeFilter from 'Magento_Catalog/Model/Listing/AttributeFilter';
import CategoryFilter from 'Magento_Catalog/Model/Listing/CategoryFilter';
import type { ListingScope } from 'Magento_Catalog/Model/Listing/query';
import type Selection from 'Magento_Catalog/Model/Listing/Selection';
import PriceListing from 'Magento_Catalog/Model/Pricing/Index/PriceListing';
import ProductListing from 'Magento_Catalog/Model/ProductListing';
import Execution from 'Magento_GraphQl/Model/Execution';
import type { ResolveRequest, Resolver } from 'Magento_GraphQl/Model/resolver';
import { toUid } from 'Magento_GraphQl/Model/values';
import { inject, type Request } from 'vitrine';
import { FLAG_DIGITS, isOffered } from '../Listing/AttributeInputs';

const COST = 2000;
const MAX_OPTIONS = 100;

/** What the products found can be narrowed by: price, category and each filterable attribute. */
export default class Aggregations implements Resolver<{ scope: ListingScope }> {
  private readonly listing = inject(ProductListing);
  private readonly prices = inject(PriceListing);
  private readonly categories = inject(CategoryRepository);
  private readonly categoryFilter = inject(CategoryFilter);
  private readonly attributes = inject(AttributeRepository);
  private readonly attributeFilter = inject(AttributeFilter);

  async resolve({ value: { scope }, context }: ResolveRequest<{ scope: ListingScope }>) {
    Execution.of(context).spend(COST);
    const selection = await this.listing.select(context, scope);
    const all = [
      { attribute_code: 'price', label: context.translate('Price'), options: await this.byPrice(context, selection) },
      {
        attribute_code: 'category_uid',
        label: context.translate('Category'),
        options: await this.byCategory(context, selection),
      },
      ...(await this.byAttribute(context, selection, scope)),
    ];
    return all
      .filter(({ options }) => options.length)
      .map((each, position) => ({ ...each, position, count: each.options.length }));
  }

  /** In steps of a power of ten. */
  private async byPrice(request: Request, { ids }: Selection) {
    const prices = await this.prices.getPrices(request);
    const highest = ids.reduce((most, id) => Math.max(most, prices[id] ?? 0), 10);
    const step = 10 ** Math.floor(Math.log10(highest));
    const counts = new Int32Array(11);
    for (const id of ids) {
      const at = Math.floor((prices[id] ?? 0) / step);
      counts[at] = (counts[at] ?? 0) + 1;
    }
    return [...counts]
      .map((count, at) => ({
        label: `${at * step}-${(at + 1) * step}`,
        value: `${at * step}_${(at + 1) * step}`,
        count,
      }))
      .filter(({ count }) => count);
  }

  private async byCategory(request: Request, selection: Selection) {
    const all = [...(await this.categories.getTree(request)).byId.values()];
    const counts = this.categoryFilter.count(
      selection,
      all.map(({ id }) => id),
    );
    return all
      .map(({ id, name }, at) => ({ label: name, value: toUid(id), count: counts[at] }))
      .filter(({ count }) => count);
  }

  private async byAttribute(request: Request, selection: Selection, { filters }: ListingScope) {
    const known = await this.attributes.getAll(request);
    const counts = this.attributeFilter.count(selection, known, filters);
    return [...known.values()].filter(isOffered).map((attribute) => {
      const own = counts.get(attribute.code) ?? new Map<string, number>();
      const commonest = [...own].sort(([, a], [, b]) => b - a).slice(0, MAX_OPTIONS);
      const values = sortValues(commonest.map(([value]) => describeValue(attribute, value)));
      const options = values.map(({ label, value }) => ({
        label,
        value: FLAG_DIGITS.get(value) ?? value,
        count: own.get(value),
      }));
      return { attribute_code: attribute.code, label: attribute.label, options };
    });
  }
}
