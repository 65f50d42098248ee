import { z } from 'zod';

const numbers = <Name extends string>(...names: Name[]) =>
  Object.fromEntries(names.map((name) => [name, z.number()])) as Record<Name, z.ZodNumber>;

const BASE_TWINS = 'Each amount also comes with the prefix base_, and the same value.';

export const address = z.object({
  address_type: z.enum(['billing', 'shipping']),
  firstname: z.string(),
  lastname: z.string(),
  company: z.string().optional(),
  street: z.array(z.string()),
  city: z.string(),
  region: z.string().optional(),
  region_code: z.string().optional(),
  postcode: z.string().optional(),
  country_id: z.string(),
  telephone: z.string().optional(),
  email: z.string(),
});

export const item = z
  .looseObject({
    item_id: z.int(),
    order_id: z.int(),
    product_id: z.int(),
    product_type: z.string(),
    sku: z.string(),
    name: z.string(),
    is_virtual: z.int(),
    ...numbers('qty_ordered', 'qty_invoiced', 'qty_shipped', 'qty_refunded', 'qty_canceled', 'row_weight'),
    ...numbers('price', 'price_incl_tax', 'row_total', 'row_total_incl_tax', 'discount_amount', 'tax_amount'),
    ...numbers('discount_tax_compensation_amount', 'tax_percent'),
    extension_attributes: z.object({
      options: z.array(z.object({ label: z.string(), value: z.string() })),
      parts: z.array(z.object({ sku: z.string(), qty: z.number() })).describe('What leaves the shelf for the line'),
    }),
  })
  .describe(BASE_TWINS);

export const order = z
  .looseObject({
    entity_id: z.int(),
    increment_id: z.string(),
    state: z.string(),
    status: z.string(),
    store_id: z.int(),
    created_at: z.string(),
    updated_at: z.string(),
    customer_id: z.int().optional(),
    customer_is_guest: z.int(),
    customer_group_id: z.int(),
    customer_email: z.string(),
    customer_firstname: z.string(),
    customer_lastname: z.string(),
    order_currency_code: z.string(),
    base_currency_code: z.string(),
    coupon_code: z.string().optional(),
    applied_rule_ids: z.string().optional(),
    is_virtual: z.int(),
    shipping_description: z.string().optional(),
    ...numbers('subtotal', 'subtotal_incl_tax', 'discount_amount', 'tax_amount', 'grand_total'),
    ...numbers('shipping_amount', 'shipping_incl_tax', 'shipping_tax_amount', 'shipping_discount_amount'),
    ...numbers('total_paid', 'total_refunded', 'total_due', 'total_qty_ordered', 'total_item_count'),
    items: z.array(item),
    billing_address: address,
    payment: z.object({ method: z.string(), additional_information: z.array(z.string()) }),
    status_histories: z.array(
      z.object({
        entity_id: z.int(),
        entity_name: z.string(),
        status: z.string(),
        comment: z.string().nullable(),
        is_visible_on_front: z.int(),
        created_at: z.string(),
      }),
    ),
    extension_attributes: z.object({
      shipping_assignments: z.array(z.object({ shipping: z.object({ address, method: z.string() }) })),
      applied_taxes: z.array(z.object({ code: z.string(), ...numbers('percent', 'amount') })),
    }),
  })
  .describe(BASE_TWINS);
