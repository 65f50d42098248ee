import { type Decimal, max, sum, ZERO } from 'Magento_Directory/Model/decimal';
import type Item from 'Magento_Quote/Model/Item';
import type Quote from 'Magento_Quote/Model/Quote';

/** What shipping is charged for: neither virtual items nor those that a cart rule ships free. */
export interface Parcel {
  readonly qty: Decimal;
  readonly weight: Decimal;
  /** Without tax, after discounts. */
  readonly value: Decimal;
}

export function parcelOf({ items, hasFreeShipping }: Quote): Parcel {
  // A cart that ships free as a whole still needs a rate; the totals then make it nothing.
  const paidQty = (item: Item) => (hasFreeShipping ? item.qty : max(item.qty.minus(item.freeShippingQty), ZERO));
  const total = (ofRow: (item: Item) => Decimal): Decimal =>
    sum(items.filter((item) => !item.isVirtual).map((item) => ofRow(item).times(paidQty(item)).div(item.qty)));
  return {
    qty: total((item) => item.qty),
    weight: total((item) => item.rowWeight),
    value: total((item) => item.total.minus(item.tax)),
  };
}
