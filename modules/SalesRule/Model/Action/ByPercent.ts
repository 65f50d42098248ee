import { type Decimal, percentOf } from 'Magento_Directory/Model/decimal';
import type Charge from 'Magento_Quote/Model/Charge';
import type Item from 'Magento_Quote/Model/Item';
import type RuleNode from 'Magento_Rule/Model/RuleNode';
import type CartRule from '../CartRule';
import { type Action, steppedQty } from './Actions';

/** A percentage of what earlier rules have left. */
export default class ByPercent implements Action {
  check(rule: RuleNode): void {
    if (rule.get('discount_amount').decimal().gt(100)) rule.get('discount_amount').expected('a percentage up to 100');
  }

  skips({ data }: CartRule, item: Item): boolean {
    return item.qty.lt(data.discount_step);
  }

  onItems(rule: CartRule, items: readonly Item[]): Decimal[] {
    return items.map((item) =>
      percentOf(item.priceForDiscount.times(steppedQty(rule, item)).minus(item.discount), rule.amount),
    );
  }

  onShipping({ amount }: CartRule, shipping: Charge): Decimal {
    return percentOf(shipping.priceForDiscount.minus(shipping.discount), amount);
  }
}
