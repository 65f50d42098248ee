import type PriceBook from 'Magento_Catalog/Model/Pricing/PriceBook';
import Pricing from 'Magento_Catalog/Model/Pricing/Pricing';
import type { Offer } from 'Magento_Catalog/Model/Pricing/types';
import { type Decimal, max, min, sum } from 'Magento_Directory/Model/decimal';
import type { ResolveRequest, Resolver } from 'Magento_GraphQl/Model/resolver';
import { inject } from 'vitrine';
import { discountValue, moneyValue } from '../Value/money';
import type { ProductValue } from '../Value/product';

/** Magento takes the regular and the final price apart, so the two may be of different variants. */
function endOf(offers: readonly Offer[], pick: typeof min, { currency }: PriceBook, surcharge: Decimal | 0 = 0) {
  const regular = offers
    .map((offer) => offer.regular.value)
    .reduce(pick)
    .plus(surcharge);
  const final = offers
    .map((offer) => offer.final.value)
    .reduce(pick)
    .plus(surcharge);
  return {
    regular_price: moneyValue(currency, regular),
    final_price: moneyValue(currency, final),
    discount: () => discountValue(regular, final),
  };
}

export default class PriceRange implements Resolver<ProductValue> {
  private readonly pricing = inject(Pricing);

  async resolve({ value: { model: product, parent }, context }: ResolveRequest<ProductValue>) {
    const prices = await this.pricing.prepare(context);
    const range = parent ? undefined : prices.range(product);
    const cheapest = range?.min ?? prices.offer(product, 1, parent);
    // For a grouped product, Magento gives the cheapest item at both ends.
    const offers = product.type === 'grouped' ? [cheapest] : [cheapest, ...(range?.offers ?? [])];
    const links = sum((product.downloadable?.links ?? []).map((link) => prices.link(product, link)));
    return {
      minimum_price: () => endOf(offers, min, prices),
      maximum_price: () => endOf(offers, max, prices, prices.amount(links, product).value),
    };
  }
}
