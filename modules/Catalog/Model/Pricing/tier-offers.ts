import { type Decimal, decimal, HUNDRED, ZERO } from 'Magento_Directory/Model/decimal';
import type Product from '../Product';
import { isTierForGroup } from './layers';
import type PriceBook from './PriceBook';
import type { TierOffer } from './types';

/** How much less `price` is than `reference`, in percent and not rounded. */
export const savedPercent = (reference: Decimal, price: Decimal): Decimal =>
  reference.gt(0) ? reference.minus(price).times(HUNDRED).div(reference) : ZERO;

/** Each step is priced by the whole calculation, and left out unless it beats the one before. */
export function tierOffers(product: Product, prices: PriceBook, parent?: Product): TierOffer[] {
  const single = prices.offer(product, 1, parent).final;
  const steps: TierOffer[] = [];
  for (const tier of product.tierPrices.filter((candidate) => isTierForGroup(candidate, prices))) {
    const offer = prices.offer(product, tier.qty, parent);
    if (offer.final.value.gte((steps.at(-1)?.final ?? single).value)) continue;
    steps.push({ ...offer, qty: decimal(tier.qty), savedPercent: savedPercent(single.entered, offer.final.entered) });
  }
  return steps;
}
