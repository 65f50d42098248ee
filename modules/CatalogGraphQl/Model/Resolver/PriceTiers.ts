import Pricing from 'Magento_Catalog/Model/Pricing/Pricing';
import type { TierOffer } from 'Magento_Catalog/Model/Pricing/types';
import { percentOf } from 'Magento_Directory/Model/decimal';
import type { ResolveRequest, Resolver } from 'Magento_GraphQl/Model/resolver';
import { inject } from 'vitrine';
import { discountValue, moneyValue } from '../Value/money';
import type { ProductValue } from '../Value/product';

/** A percentage is given as it was entered: worked back from cents, 33.33 can become 33.34. */
function discountOf({ product, qty, regular, final }: TierOffer) {
  const saved = regular.entered.minus(final.entered);
  const explainsPrice = (percent: string): boolean => percentOf(regular.entered, percent).minus(saved).abs().lt('0.01');
  const tier = product.tierPrices.find((each) => each.isPercent && qty.eq(each.qty) && explainsPrice(each.value));
  return { ...discountValue(regular.value, final.value), ...(tier && { percent_off: Number(tier.value) }) };
}

export default class PriceTiers implements Resolver<ProductValue> {
  private readonly pricing = inject(Pricing);

  async resolve({ value, context }: ResolveRequest<ProductValue>) {
    const prices = await this.pricing.prepare(context);
    return prices.tiers(value.model, value.parent).map((step) => ({
      quantity: step.qty.toNumber(),
      final_price: moneyValue(prices.currency, step.final.value),
      discount: discountOf(step),
    }));
  }
}
