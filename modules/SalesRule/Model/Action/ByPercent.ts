import { type Decimal, HUNDRED, min, percentOf } from 'Magento_Directory/Model/decimal';
import type Charge from 'Magento_Quote/Model/Charge';
import type Item from 'Magento_Quote/Model/Item';
import type CartRule from '../CartRule';
import type { CartRuleData } from '../CartRule';
import { type Action, steppedQty } from './Actions';

/** A percentage of what earlier rules have left. */
export default class ByPercent implements Action {
  flawOf({ discount_amount: percent }: CartRuleData): string | undefined {
    return HUNDRED.lt(percent) ? `takes off 100%, not ${percent}%` : undefined;
  }

  skips({ data }: CartRule, item: Item): boolean {
    return item.qty.lt(data.discount_step);
  }

  onItems(rule: CartRule, items: readonly Item[]): Decimal[] {
    return items.map((item) =>
      percentOf(item.priceForDiscount.times(steppedQty(rule, item)).minus(item.discount), min(rule.amount, HUNDRED)),
    );
  }

  onShipping({ amount }: CartRule, shipping: Charge): Decimal {
    return percentOf(shipping.priceForDiscount.minus(shipping.discount), min(amount, HUNDRED));
  }
}
