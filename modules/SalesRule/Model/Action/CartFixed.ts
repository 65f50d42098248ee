import { type Decimal, min, sum, ZERO } from 'Magento_Directory/Model/decimal';
import CarriedRounding from 'Magento_Quote/Model/CarriedRounding';
import type Charge from 'Magento_Quote/Model/Charge';
import type Item from 'Magento_Quote/Model/Item';
import type Quote from 'Magento_Quote/Model/Quote';
import type CartRule from '../CartRule';
import { targetsOf } from '../targets';
import { type Action, cappedQty } from './Actions';

const shareOf = (amount: Decimal, part: Decimal, whole: Decimal): Decimal =>
  whole.gt(0) && part.gt(0) ? min(amount.times(part).div(whole), amount) : ZERO;

/** One amount, shared out in proportion to what the items cost. */
export default class CartFixed implements Action {
  /** Items that an earlier rule has closed to further rules keep their share, which is then not given. */
  onItems(rule: CartRule, items: readonly Item[], quote: Quote): Decimal[] {
    const isWithShipping = Boolean(rule.data.apply_to_shipping);
    const worthOf = (item: Item): Decimal => item.priceForDiscount.times(cappedQty(rule, item));
    const weightOf = (item: Item): Decimal => (isWithShipping ? worthOf(item) : worthOf(item).minus(item.discount));
    const shipping = isWithShipping && !quote.hasFreeShipping ? quote.shipping?.priceForDiscount : undefined;
    const whole = sum(quote.items.flatMap((item) => targetsOf(rule, item)).map(weightOf)).plus(shipping ?? ZERO);
    const rounding = new CarriedRounding(quote.currency);
    return items.map((item) => min(rounding.round(shareOf(rule.amount, weightOf(item), whole)), worthOf(item)));
  }

  onShipping(rule: CartRule, shipping: Charge, quote: Quote): Decimal {
    return quote.currency.round(shareOf(rule.amount, shipping.price, quote.subtotal.plus(shipping.price)));
  }
}
