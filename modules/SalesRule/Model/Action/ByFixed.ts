import { type Decimal, min } from 'Magento_Directory/Model/decimal';
import type Item from 'Magento_Quote/Model/Item';
import type CartRule from '../CartRule';
import { type Action, steppedQty } from './Actions';

/** An amount off each piece. */
export default class ByFixed implements Action {
  skips({ data }: CartRule, item: Item): boolean {
    return item.qty.lt(data.discount_step);
  }

  onItems(rule: CartRule, items: readonly Item[]): Decimal[] {
    return items.map((item) =>
      min(rule.amount.times(steppedQty(rule, item)), item.priceForDiscount.times(item.qty).minus(item.discount)),
    );
  }

  onShipping({ amount }: CartRule): Decimal {
    return amount;
  }
}
