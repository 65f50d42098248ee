import type { Ids } from 'Magento_Catalog/Model/Listing/ids';
import type { Filters, ListingScope } from 'Magento_Catalog/Model/Listing/query';
import type Selection from 'Magento_Catalog/Model/Listing/Selection';
import PriceListing from 'Magento_Catalog/Model/Pricing/Index/PriceListing';
import { type PriceRange, parseRange, writeRange } from 'Magento_Catalog/Model/Pricing/Index/price-range';
import Currency from 'Magento_Directory/Model/Currency';
import { decimal } from 'Magento_Directory/Model/decimal';
import { inject, type Request } from 'vitrine';
import type { Facet, FacetSource } from '../Facet';
import { priceSteps } from './price-steps';

function countWithin({ from, to }: PriceRange, ids: Ids, prices: Float64Array): number {
  let count = 0;
  for (let at = 0; at < ids.length; at++) {
    const price = prices[ids[at] ?? 0] ?? 0;
    // Without a branch, which prices in no order would make slow.
    count += Number(price >= from) & Number(price < to);
  }
  return count;
}

function labelOf(request: Request, { from, to }: PriceRange): string {
  const currency = Currency.of(request.store);
  if (!Number.isFinite(to)) return request.translate('%1 and above', currency.format(from));
  if (!from) return request.translate('Under %1', currency.format(to));
  return `${currency.format(from)} – ${currency.format(decimal(to).minus(`1e-${currency.precision}`))}`;
}

/** Ranges of the price that cards show. They suit the unfiltered list, so that they stay put while a visitor filters. */
export default class PriceFacet implements FacetSource {
  private readonly prices = inject(PriceListing);

  read({ query }: Request): Filters {
    const isMeaningful = (range?: PriceRange): boolean => range !== undefined && range.from < range.to;
    return { price: [...new Set(query.getAll('price'))].filter((text) => isMeaningful(parseRange(text))) };
  }

  async load(request: Request, { filters }: ListingScope, selection: Selection): Promise<() => Facet[]> {
    const prices = await this.prices.getPrices(request);
    return () => {
      const chosen = (filters?.price ?? []).flatMap((value) => {
        const range = parseRange(value);
        return range ? { ...range, value, isChosen: true } : [];
      });
      const others = priceSteps(selection.without('category', 'price', 'attributes'), prices)
        .filter((step) => !chosen.some(({ from, to }) => from === step.from && to === step.to))
        .map((step) => ({ ...step, value: writeRange(step), isChosen: false }));
      const ids = selection.without('price');
      const options = [...chosen, ...others]
        .sort((a, b) => a.from - b.from)
        .map(({ value, isChosen, ...range }) => ({
          value,
          isChosen,
          label: labelOf(request, range),
          count: countWithin(range, ids, prices),
        }))
        .filter(({ count, isChosen }) => count || isChosen);
      return [{ param: 'price', label: request.translate('Price'), options }];
    };
  }
}
