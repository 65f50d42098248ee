import { min } from 'Magento_Directory/Model/decimal';
import type Quote from 'Magento_Quote/Model/Quote';
import type { Collector } from 'Magento_Quote/Model/Total/Collector';
import { inject } from 'vitrine';
import CartRules from '../CartRules';
import { noteApplied } from '../note-applied';

/** Applies the rules that reach the shipping. */
export default class ShippingDiscount implements Collector {
  private readonly rules = inject(CartRules);

  collect(quote: Quote): void {
    const { shipping } = quote;
    if (!shipping?.price.gt(0)) return;
    const most = min(shipping.priceForDiscount, shipping.maxDiscount);
    for (const rule of this.rules.heldFor(quote).filter(({ data }) => data.apply_to_shipping)) {
      const before = shipping.discount;
      shipping.discount = quote.currency.round(min(before.plus(rule.action.onShipping(rule, shipping, quote)), most));
      noteApplied(quote, rule, shipping.discount.gt(before));
      if (rule.data.stop_rules_processing) break;
    }
  }
}
