import { integer, positiveAmount, record, text, textUpTo } from 'Vitrine_ServiceContract/Model/fields';
import { z } from 'zod';

const list = <Item extends z.ZodType>(item: Item) => z.array(item).max(200).optional();
const ignored = z.unknown().optional();

const chosenOptions = record({
  configurable_item_options: list(record({ option_id: integer, option_value: integer })),
  custom_options: list(record({ option_id: integer, option_value: textUpTo(4000) })),
  bundle_options: list(
    record({ option_id: integer, option_qty: positiveAmount.optional(), option_selections: list(integer) }),
  ),
  downloadable_option: record({ downloadable_links: list(integer) }).optional(),
});

export const cartItemInput = record({
  item_id: integer.optional(),
  sku: text.optional(),
  qty: positiveAmount,
  product_option: record({ extension_attributes: chosenOptions.optional() }).optional(),
  name: ignored,
  price: ignored,
  product_type: ignored,
  quote_id: ignored,
});

export const cartItem = z.object({
  item_id: z.int(),
  sku: z.string(),
  qty: z.number(),
  name: z.string(),
  price: z.number(),
  product_type: z.string(),
  quote_id: z.string(),
  product_option: z.object({ extension_attributes: z.looseObject({}) }).optional(),
  extension_attributes: z.object({ error: z.string().describe('Why it cannot be bought') }).optional(),
});

export const cart = z.object({
  id: z.string(),
  is_active: z.boolean(),
  is_virtual: z.boolean(),
  items: z.array(cartItem),
  items_count: z.int(),
  items_qty: z.number(),
  currency: z.object({
    base_currency_code: z.string(),
    quote_currency_code: z.string(),
    store_currency_code: z.string(),
  }),
  customer_is_guest: z.boolean(),
  store_id: z.int(),
});

export const cartTotals = z
  .looseObject({
    grand_total: z.number(),
    subtotal: z.number(),
    discount_amount: z.number(),
    tax_amount: z.number(),
    coupon_code: z.string().optional(),
    quote_currency_code: z.string(),
    items_qty: z.number(),
    items: z.array(z.looseObject({ item_id: z.int(), name: z.string(), qty: z.number(), row_total: z.number() })),
    total_segments: z.array(z.object({ code: z.string(), title: z.string(), value: z.number() })),
  })
  .describe('Each amount comes again with "base_" before its name');

export type ChosenOptions = z.output<typeof chosenOptions>;
export type CartItem = z.output<typeof cartItem>;
export type CartTotals = z.output<typeof cartTotals>;
