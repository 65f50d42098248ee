import { type Decimal, HUNDRED, max, min, sum, ZERO } from 'Magento_Directory/Model/decimal';
import CarriedRounding from 'Magento_Quote/Model/CarriedRounding';
import type Item from 'Magento_Quote/Model/Item';
import type Quote from 'Magento_Quote/Model/Quote';
import ByPercent from './Action/ByPercent';
import type CartRule from './CartRule';

/** Rounds the amounts that rules take off the items of one cart, and books them. */
export default class ItemDiscounts {
  private readonly percents = new Map<Item, Decimal>();
  private readonly rounding: CarriedRounding;

  constructor(private readonly quote: Quote) {
    this.rounding = new CarriedRounding(quote.currency, ZERO);
  }

  /** Gives what was really taken off. */
  book(rule: CartRule, item: Item, exact: Decimal): Decimal {
    const { currency } = this.quote;
    const before = item.discount;
    const most = min(currency.round(item.priceForDiscount.times(item.qty)), item.maxDiscount);
    const after = max(min(before.plus(this.round(rule, item, exact)), most), ZERO);
    if (item.isPricedByChildren) this.shareOut(item, after.minus(before));
    else item.discount = after;
    (item.parent ?? item).addUpChildren(currency);
    return item.discount.minus(before);
  }

  /** Items with the same percentage off carry their remainders to each other. */
  private round(rule: CartRule, item: Item, exact: Decimal): Decimal {
    const earlier = this.percents.get(item) ?? ZERO;
    const percent = rule.action instanceof ByPercent ? min(earlier.plus(rule.amount), HUNDRED) : earlier;
    this.percents.set(item, percent);
    if (percent.eq(0) || item.rowTotal.eq(0)) return this.quote.currency.round(exact);
    return this.rounding.round(exact, percent.toFixed());
  }

  private shareOut({ children }: Item, amount: Decimal): void {
    // A negative amount takes back part of earlier discounts.
    const roomOf = (child: Item): Decimal =>
      amount.lt(0)
        ? child.discount
        : max(min(child.priceForDiscount.times(child.qty), child.maxDiscount).minus(child.discount), ZERO);
    const room = sum(children.map(roomOf));
    if (room.eq(0)) return;
    const rounding = new CarriedRounding(this.quote.currency);
    for (const child of children) {
      const share = rounding.round(amount.times(roomOf(child)).div(room));
      child.discount = max(min(child.discount.plus(share), child.maxDiscount), ZERO);
    }
  }
}
