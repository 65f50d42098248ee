import type PriceBook from 'Magento_Catalog/Model/Pricing/PriceBook';
import { savedPercent } from 'Magento_Catalog/Model/Pricing/tier-offers';
import type { Amount, Offer, Reduction } from 'Magento_Catalog/Model/Pricing/types';
import { type Decimal, roundDown } from 'Magento_Directory/Model/decimal';
import { inject } from 'vitrine';
import { isShownIn, priorPrice } from '../Model/history';
import LoadedHistories from '../Model/LoadedHistories';

/** A dynamic bundle has no tax class of its own, so its earlier price takes the present one's share of tax. */
function amountOf(prior: Decimal, { product, regular }: Offer, prices: PriceBook): Amount {
  if (product.bundle?.priceType !== 'dynamic') return prices.amount(prior, product);
  const scaled = (shown: Decimal): Decimal => prices.currency.round(prior.times(shown).div(regular.entered));
  return {
    value: scaled(regular.value),
    inclTax: scaled(regular.inclTax),
    exclTax: scaled(regular.exclTax),
    entered: prior,
  };
}

/** Strikes the prior price in place of the regular one. Without a higher prior price, no reduction is announced. */
export default class StrikePriorPrice {
  private readonly histories = inject(LoadedHistories);

  afterGetReduction(
    _price: unknown,
    reduction: Reduction | undefined,
    offer: Offer,
    prices: PriceBook,
  ): Reduction | undefined {
    const { store, now } = prices.context;
    if (!reduction || !isShownIn(store)) return reduction;
    const { product, final } = offer;
    // The history is that of one piece without options, and says nothing of any other offer.
    const recorded = product.bundle ? prices.range(product).min : prices.offer(product, 1, offer.parent);
    if (!final.entered.eq(recorded.final.entered)) return undefined;
    const prior = priorPrice(this.histories.of(offer), final.entered, Number(now));
    const from = prior && amountOf(prior, offer, prices);
    if (!from?.value.gt(final.value)) return undefined;
    // Down, so that a saving is never overstated.
    const percent = roundDown(savedPercent(from.value, final.value), 1);
    return { from, label: 'Lowest price in the 30 days before', percent };
  }
}
