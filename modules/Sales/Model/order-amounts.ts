import type Currency from 'Magento_Directory/Model/Currency';
import { type Decimal, type DecimalSource, decimal, max, min, sum, ZERO } from 'Magento_Directory/Model/decimal';
import type Order from './Order';
import type { OrderItem } from './Order';

/** How many of which item a document covers. */
export type Portion = ReadonlyMap<OrderItem, Decimal>;

/** The shipping and the surcharges, with their tax. Negative if a credit outweighs them. */
const extrasOf = ({ grandTotal, items }: Order): Decimal =>
  decimal(grandTotal).minus(sum(items.map(({ total }) => decimal(total))));

// Rounded as a running total, so that a row's parts add up to it however they are cut.
const worthOf = (item: OrderItem, qty: DecimalSource, currency: Currency): Decimal =>
  currency.round(decimal(item.total).times(qty).div(item.qty));

/** The first invoice bears the shipping. */
export function invoiceAmount(order: Order, portion: Portion, currency: Currency): Decimal {
  const rows = order.items.map((item) => worthOf(item, (portion.get(item) ?? ZERO).plus(item.qtyInvoiced), currency));
  return max(sum(rows).plus(extrasOf(order)).minus(order.totalPaid), ZERO);
}

export function itemsRefund(portion: Portion, currency: Currency): Decimal {
  const rows = [...portion].map(([item, qty]) =>
    worthOf(item, qty.plus(item.qtyRefunded), currency).minus(worthOf(item, item.qtyRefunded, currency)),
  );
  return sum(rows);
}

export const refundableAmount = ({ totalPaid, totalRefunded }: Order): Decimal =>
  decimal(totalPaid).minus(totalRefunded);

/** With tax, and with any surcharges. */
export function refundableShipping(order: Order): Decimal {
  const refunded = sum(order.documents.map(({ shippingAmount = '0' }) => decimal(shippingAmount)));
  return min(max(extrasOf(order).minus(refunded), ZERO), refundableAmount(order));
}
