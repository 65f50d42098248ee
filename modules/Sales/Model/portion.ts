import { type Decimal, type DecimalSource, parseDecimal } from 'Magento_Directory/Model/decimal';
import ServiceError from 'Vitrine_ServiceContract/Model/ServiceError';
import type Order from './Order';
import type { OrderItem } from './Order';
import type { Portion } from './order-amounts';

/** Quantities by item id. Items that are left out count as 0. */
export type Quantities = Readonly<Record<number, DecimalSource>>;

/** What is asked for, checked against what is `open`; without `wanted`, all that is open. */
export function portionOf(order: Order, open: (item: OrderItem) => Decimal, wanted?: Quantities): Portion {
  const asked = (Object.entries(wanted ?? {}) as [string, DecimalSource][]).map(([itemId, given]) => {
    const item = order.items.find(({ id }) => String(id) === itemId);
    if (!item) throw new ServiceError('input', 'The order has no item %itemId.', { itemId });
    const qty = parseDecimal(String(given));
    const [name, max, field] = [item.name, open(item).toFixed(), `items[${itemId}]`];
    if (!qty || qty.lt(0) || qty.gt(max))
      throw new ServiceError('input', '%name: enter a quantity from 0 to %max.', { name, max }, field);
    if (!item.isQtyDecimal && !qty.round(0).eq(qty))
      throw new ServiceError('input', '%name: enter a whole number.', { name }, field);
    return [item, qty] as const;
  });
  const entries = wanted ? asked : order.items.map((item) => [item, open(item)] as const);
  return new Map(entries.filter(([, qty]) => qty.gt(0)));
}
