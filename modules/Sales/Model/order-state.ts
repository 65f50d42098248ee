import { type Decimal, decimal, max, min, ZERO } from 'Magento_Directory/Model/decimal';
import type Order from './Order';
import type { OrderItem, OrderState, OrderStatus } from './Order';

const live = (item: OrderItem): Decimal => decimal(item.qty).minus(item.qtyCanceled);

export const qtyToInvoice = (item: OrderItem): Decimal => live(item).minus(item.qtyInvoiced);

/** A refund counts against what has not been shipped first. */
export const qtyToShip = (item: OrderItem): Decimal =>
  item.isVirtual ? ZERO : max(live(item).minus(item.qtyShipped).minus(item.qtyRefunded), ZERO);

export const qtyToRefund = (item: OrderItem): Decimal => decimal(item.qtyInvoiced).minus(item.qtyRefunded);

/** What is neither paid nor shipped. */
export const qtyToCancel = (item: OrderItem): Decimal =>
  item.isVirtual ? qtyToInvoice(item) : min(qtyToInvoice(item), qtyToShip(item));

const hasAny = ({ items }: Order, measure: (item: OrderItem) => Decimal): boolean =>
  items.some((item) => measure(item).gt(0));

export const canInvoice = (order: Order): boolean => hasAny(order, qtyToInvoice);
export const canShip = (order: Order): boolean => hasAny(order, qtyToShip);
export const canCancel = (order: Order): boolean => hasAny(order, qtyToCancel);
export const canRefund = (order: Order): boolean =>
  hasAny(order, qtyToRefund) || decimal(order.totalPaid).gt(order.totalRefunded);

/** An order's state follows from its quantities. */
export function stateOf(order: Order): OrderState {
  if (!hasAny(order, live)) return 'canceled';
  if (canInvoice(order) || canShip(order)) return order.documents.length ? 'processing' : 'new';
  return hasAny(order, qtyToRefund) ? 'complete' : 'closed';
}

export const statusOf = (state: OrderState): OrderStatus => (state === 'new' ? 'pending' : state);
