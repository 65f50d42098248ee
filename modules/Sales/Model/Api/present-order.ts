import type Address from 'Magento_Directory/Model/Address';
import { type DecimalSource, decimal, sum } from 'Magento_Directory/Model/decimal';
import type { z } from 'zod';
import type * as schemas from '../../Api/Data/order';
import type Order from '../Order';
import type { OrderItem } from '../Order';

/** A store has one currency, so each base amount equals its twin. */
function amounts<Name extends string>(values: Record<Name, DecimalSource | undefined>): Record<Name, number> {
  const both = Object.entries<DecimalSource | undefined>(values).flatMap(([name, value]) =>
    [name, `base_${name}`].map((key) => [key, Number(value) || 0]),
  );
  return Object.fromEntries(both);
}

const presentAddress = (
  { country, region, regionName, street, ...rest }: Address,
  address_type: 'billing' | 'shipping',
  email: string,
): z.output<typeof schemas.address> => ({
  address_type,
  ...rest,
  street: [...street],
  region: regionName,
  region_code: region,
  country_id: country,
  email,
});

const presentItem = (item: OrderItem, order_id: number): z.output<typeof schemas.item> => ({
  item_id: item.id,
  order_id,
  product_id: item.productId,
  product_type: item.type,
  sku: item.sku,
  name: item.name,
  is_virtual: Number(item.isVirtual),
  qty_ordered: Number(item.qty),
  qty_invoiced: Number(item.qtyInvoiced),
  qty_shipped: Number(item.qtyShipped),
  qty_refunded: Number(item.qtyRefunded),
  qty_canceled: Number(item.qtyCanceled),
  row_weight: Number(item.rowWeight),
  tax_percent: Number(item.taxPercent),
  ...amounts({
    price: item.price,
    price_incl_tax: item.priceInclTax,
    row_total: item.rowTotal,
    row_total_incl_tax: item.rowTotalInclTax,
    discount_amount: item.discount,
    tax_amount: item.tax,
    discount_tax_compensation_amount: item.discountTaxCompensation,
  }),
  extension_attributes: {
    options: item.options.map(({ label, values }) => ({ label, value: values.join(', ') })),
    parts: item.stockUses.map(({ sku, qty }) => ({ sku, qty: Number(qty) })),
  },
});

/** In the shape of Magento's `OrderInterface`. */
export function presentOrder(order: Order, storeId: number): z.output<typeof schemas.order> {
  const { email, billingAddress, shippingAddress, shipping, payment } = order;
  const isOpen = order.items.some((item) => decimal(item.qtyInvoiced).plus(item.qtyCanceled).lt(item.qty));
  return {
    entity_id: order.id,
    increment_id: order.incrementId,
    state: order.state,
    status: order.status,
    store_id: storeId,
    created_at: order.createdAt,
    updated_at: order.updatedAt,
    customer_id: order.customerId,
    customer_is_guest: Number(order.customerId === undefined),
    customer_group_id: order.groupId,
    customer_email: email,
    customer_firstname: billingAddress.firstname,
    customer_lastname: billingAddress.lastname,
    order_currency_code: order.currency,
    base_currency_code: order.currency,
    coupon_code: order.couponCode,
    applied_rule_ids: order.appliedRuleIds.join() || undefined,
    is_virtual: Number(!shipping),
    shipping_description: shipping?.title,
    ...amounts({
      subtotal: order.subtotal,
      subtotal_incl_tax: order.subtotalInclTax,
      discount_amount: decimal(order.discount).neg(),
      tax_amount: order.tax,
      grand_total: order.grandTotal,
      shipping_amount: shipping?.rowTotal,
      shipping_incl_tax: shipping?.rowTotalInclTax,
      shipping_tax_amount: shipping?.tax,
      shipping_discount_amount: shipping?.discount,
      total_paid: order.totalPaid,
      total_refunded: order.totalRefunded,
      total_due: isOpen ? decimal(order.grandTotal).minus(order.totalPaid) : 0,
    }),
    total_qty_ordered: sum(order.items.map(({ qty }) => decimal(qty))).toNumber(),
    total_item_count: order.items.length,
    items: order.items.map((item) => presentItem(item, order.id)),
    billing_address: presentAddress(billingAddress, 'billing', email),
    payment: { method: payment.method, additional_information: [payment.title, payment.instructions ?? []].flat() },
    status_histories: order.history.toReversed().map((entry) => ({
      entity_id: entry.id,
      entity_name: entry.action === 'cancel' || entry.action === 'comment' ? 'order' : entry.action,
      status: entry.status,
      comment: entry.comment ?? null,
      is_visible_on_front: Number(entry.isVisibleOnFront),
      created_at: entry.createdAt,
    })),
    extension_attributes: {
      shipping_assignments:
        shipping && shippingAddress
          ? [{ shipping: { address: presentAddress(shippingAddress, 'shipping', email), method: shipping.method } }]
          : [],
      applied_taxes: order.taxes.map(({ code, percent, amount }) => ({
        code,
        percent: Number(percent),
        amount: Number(amount),
      })),
    },
  };
}
