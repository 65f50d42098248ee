import {
  amount,
  flag,
  integer,
  integerFrom,
  label,
  record,
  signedAmount,
  text,
} from 'Vitrine_ServiceContract/Model/fields';
import { z } from 'zod';
import { BUNDLE_OPTION_TYPES, CHOICE_OPTION_TYPES, INPUT_OPTION_TYPES, PRODUCT_TYPES } from '../../Model/Product/data';
import { customAttributesInput, customAttributesOutput } from './attributes';

const MAX_ITEMS = 2000;

export const LINK_TYPES = ['related', 'upsell', 'crosssell', 'associated'] as const;
export const IMAGE_ROLES = ['image', 'small_image', 'thumbnail', 'swatch_image'] as const;

const list = <Item extends z.ZodType>(item: Item) => z.array(item).max(MAX_ITEMS);
const position = integerFrom(-(2 ** 31));
/** Read and not written, and accepted so that a product can be sent back as it came. */
const ignored = z.unknown().optional();

const optionPrice = {
  price: signedAmount.default('0'),
  price_type: z.enum(['fixed', 'percent']).default('fixed'),
  sku: text.optional(),
  sort_order: position.default(0),
};

const customOption = record({
  ...optionPrice,
  product_sku: ignored,
  option_id: integer.optional(),
  title: label,
  type: z.enum([...CHOICE_OPTION_TYPES, ...INPUT_OPTION_TYPES]),
  is_require: flag.default(false),
  max_characters: integer.optional(),
  values: list(record({ ...optionPrice, title: label, option_type_id: integer.optional() })).default([]),
});

const bundleOption = record({
  option_id: integer.optional(),
  title: label,
  required: flag.default(true),
  type: z.enum(BUNDLE_OPTION_TYPES),
  position: position.default(0),
  sku: ignored,
  product_links: list(
    record({
      id: integer.optional(),
      sku: label,
      option_id: ignored,
      qty: amount.default('1'),
      position: position.default(0),
      is_default: flag.default(false),
      price: amount.default('0'),
      price_type: integerFrom(0, 1).default(0),
      can_change_quantity: flag.default(false),
    }),
  ),
});

// Loose, since Magento's stock item has many more fields, which clients send back.
const stockItem = z.object({
  qty: signedAmount.nullish(),
  is_in_stock: flag.optional(),
  is_qty_decimal: flag.optional(),
  manage_stock: flag.optional(),
  backorders: integerFrom(0, 2).optional(),
  min_qty: signedAmount.optional(),
  min_sale_qty: amount.optional(),
  max_sale_qty: amount.optional(),
});

export const productInput = record({
  id: ignored,
  sku: label.optional(),
  name: label.optional(),
  attribute_set_id: integer.optional(),
  price: amount.optional(),
  status: integerFrom(1, 2).optional(),
  visibility: integerFrom(1, 4).optional(),
  type_id: z.enum(PRODUCT_TYPES).optional(),
  created_at: ignored,
  updated_at: ignored,
  weight: amount.optional(),
  extension_attributes: record({
    website_ids: list(integer).optional(),
    category_links: list(record({ position: position.default(0), category_id: integer })).optional(),
    stock_item: stockItem.optional(),
    configurable_product_options: list(z.object({ attribute_id: integer })).optional(),
    configurable_product_links: list(integer).optional(),
    bundle_product_options: list(bundleOption).optional(),
    downloadable_product_links: list(
      z.object({
        id: integer.optional(),
        title: label,
        price: amount.default('0'),
        link_url: z.url().max(2000).optional(),
      }),
    ).optional(),
  }).optional(),
  product_links: list(
    record({
      sku: ignored,
      link_type: z.enum(LINK_TYPES),
      linked_product_sku: label,
      linked_product_type: ignored,
      position: position.default(0),
      extension_attributes: record({ qty: amount.optional() }).optional(),
    }),
  ).optional(),
  options: list(customOption).optional(),
  media_gallery_entries: list(
    record({
      id: ignored,
      media_type: z.literal('image').optional(),
      label: text.default(''),
      position: position.default(0),
      disabled: flag.default(false),
      types: z.array(z.enum(IMAGE_ROLES)).default([]),
      file: label,
    }),
  ).optional(),
  tier_prices: list(
    record({
      customer_group_id: integer,
      qty: amount,
      value: amount.optional(),
      extension_attributes: record({ percentage_value: amount.optional(), website_id: integer.optional() }).optional(),
    }),
  ).optional(),
  custom_attributes: customAttributesInput.optional(),
});

const parts = <Shape extends z.ZodRawShape>(shape: Shape) => z.array(z.looseObject(shape));

export const productOutput = z.object({
  id: z.int(),
  sku: z.string(),
  name: z.string(),
  attribute_set_id: z.int(),
  price: z.number(),
  status: z.int().describe('1 is enabled, 2 disabled'),
  visibility: z.int().describe('1 is nowhere, 2 the catalog, 3 search, 4 both'),
  type_id: z.enum(PRODUCT_TYPES),
  created_at: z.string().optional(),
  updated_at: z.string().optional(),
  weight: z.number().optional(),
  extension_attributes: z.looseObject({
    website_ids: z.array(z.int()),
    category_links: parts({ position: z.int(), category_id: z.string() }),
    stock_item: z.looseObject({ qty: z.number().nullable(), is_in_stock: z.boolean() }).optional(),
  }),
  product_links: parts({ link_type: z.enum(LINK_TYPES), linked_product_sku: z.string(), position: z.int() }),
  options: parts({ option_id: z.int(), title: z.string(), type: z.string(), is_require: z.boolean() }),
  media_gallery_entries: parts({
    file: z.string(),
    label: z.string(),
    disabled: z.boolean(),
    types: z.array(z.string()),
  }),
  tier_prices: parts({ customer_group_id: z.int(), qty: z.number(), value: z.number() }),
  custom_attributes: customAttributesOutput,
});

export type ProductInput = z.output<typeof productInput>;
export type ProductExtensions = NonNullable<ProductInput['extension_attributes']>;
export type ProductOutput = z.output<typeof productOutput>;
