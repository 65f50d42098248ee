import { type Decimal, max, sum, ZERO } from 'Magento_Directory/Model/decimal';
import type Charge from 'Magento_Quote/Model/Charge';
import type Item from 'Magento_Quote/Model/Item';
import type Quote from 'Magento_Quote/Model/Quote';
import type CartRule from '../CartRule';
import type { CartRuleData } from '../CartRule';
import { type Action, cappedQty } from './Actions';

function freeQty({ data: { discount_step: paid }, amount: free }: CartRule, qty: Decimal): Decimal {
  if (!paid || free.gt(paid)) return ZERO;
  const round = free.plus(paid);
  const rest = qty.mod(round);
  return qty
    .minus(rest)
    .div(round)
    .times(free)
    .plus(max(rest.minus(paid), ZERO));
}

/** After every X pieces of one line (`discount_step`), the next Y (`discount_amount`) are free. */
export default class BuyXGetY implements Action {
  flawOf({ discount_step: paid, discount_amount: free }: CartRuleData): string | undefined {
    if (!paid) return 'gives nothing: "discount_step" must be the number of pieces to buy';
    return Number(free) > paid
      ? `gives nothing: it offers more free pieces (${free}) than are bought (${paid})`
      : undefined;
  }

  skips({ data }: CartRule, item: Item): boolean {
    return item.qty.lte(data.discount_step);
  }

  onItems(rule: CartRule, items: readonly Item[]): Decimal[] {
    return items.map((item) => item.priceForDiscount.times(freeQty(rule, cappedQty(rule, item))));
  }

  /** The free pieces' share of the shipping. */
  onShipping(rule: CartRule, shipping: Charge, quote: Quote): Decimal {
    return shipping.price.times(sum(quote.items.map(({ qty }) => freeQty(rule, qty)))).div(quote.itemsQty);
  }
}
