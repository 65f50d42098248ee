// `custom_attributes`: some are fields of a product here, and the rest its attributes.

import { parseDecimal } from 'Magento_Directory/Model/decimal';
import { isLocalDate } from 'Magento_Directory/Model/store-time';
import { invalidField } from 'Vitrine_ServiceContract/Model/ServiceError';
import { type CustomAttributes, toCustomAttributes } from '../../Api/Data/attributes';
import { type Attribute, splitValues } from '../Attribute';
import type { ProductData, ProductValues } from '../Product/data';
import type { Ids } from './Numbering';

const TEXTS = {
  image: 'image',
  small_image: 'smallImage',
  thumbnail: 'thumbnail',
  swatch_image: 'swatchImage',
  image_label: 'imageLabel',
  small_image_label: 'smallImageLabel',
  thumbnail_label: 'thumbnailLabel',
  url_key: 'urlKey',
  description: 'description',
  short_description: 'shortDescription',
  meta_title: 'metaTitle',
  meta_keyword: 'metaKeywords',
  meta_description: 'metaDescription',
} as const;
const DATES = {
  special_from_date: 'specialFrom',
  special_to_date: 'specialTo',
  news_from_date: 'newFrom',
  news_to_date: 'newTo',
} as const;
/** Each with its values for Magento's 0 and 1. */
export const BUNDLE_SETTINGS = {
  price_type: ['bundlePriceType', 'dynamic', 'fixed'],
  sku_type: ['bundleSkuType', 'dynamic', 'fixed'],
  weight_type: ['bundleWeightType', 'dynamic', 'fixed'],
  price_view: ['bundlePriceView', 'range', 'lowest'],
  shipment_type: ['bundleShipment', 'together', 'separately'],
} as const;
const COMPUTED = [
  'has_options',
  'required_options',
  'minimal_price',
  'options_container',
  'msrp_display_actual_price_type',
];

export const isKeyOf = <T extends object>(table: T, key: string): key is keyof T & string => Object.hasOwn(table, key);
const isYesOrNo = (text = ''): boolean => /^(Yes|No)$/.test(text);

function presentValue(text: string, attribute?: Attribute): string {
  if (isYesOrNo(text)) return text === 'Yes' ? '1' : '0';
  const ids = splitValues(text).map((value) => attribute?.options.get(value)?.id);
  return ids.includes(undefined) ? text : ids.join(',');
}

function readValue(text: string, former: string | undefined, attribute?: Attribute): string {
  if (/^[01]$/.test(text) && isYesOrNo(former)) return text === '1' ? 'Yes' : 'No';
  const options = [...(attribute?.options.values() ?? [])];
  const values = text.split(',').map((id) => options.find((option) => String(option.id) === id)?.value);
  return values.includes(undefined) ? text : values.join('|');
}

export function presentAttributes(product: ProductData, ids: Ids): CustomAttributes {
  const { type, customOptions = [], attributes = {} } = product;
  const fields = (table: Readonly<Record<string, keyof ProductValues>>, show = (text: string) => text) =>
    Object.entries(table).map(([code, field]) => [code, product[field] && show(String(product[field]))]);
  const isChosen = type === 'configurable' || type === 'bundle';
  const settings = Object.entries(type === 'bundle' ? BUNDLE_SETTINGS : {});
  return toCustomAttributes({
    ...Object.fromEntries([
      ...fields(TEXTS),
      ...fields(DATES, (date) => date + ' 00:00:00'.slice(date.length - 10)),
      ...Object.entries(attributes).map(([code, text]) => [code, presentValue(text, ids.attributes.get(code))]),
      ...settings.map(([code, [field, , one]]) => [code, String(Number(product[field] === one))]),
    ]),
    special_price: product.specialPrice,
    required_options: String(Number(type === 'bundle' || customOptions.some((option) => option.isRequired))),
    has_options: String(Number(isChosen || customOptions.length > 0)),
    tax_class_id: ids.taxClasses.idOf(product.taxClass)?.toString() ?? product.taxClass,
    category_ids: (product.categoryIds ?? []).map(String),
  });
}

/** The values that one custom attribute sets. `undefined` clears a field, and an empty text an attribute. */
export function readAttribute(code: string, text: string, view: ProductData, ids: Ids): ProductValues {
  if (COMPUTED.includes(code)) return {};
  if (isKeyOf(TEXTS, code)) return { [TEXTS[code]]: text && text !== 'no_selection' ? text : undefined };
  if (isKeyOf(DATES, code)) {
    if (text && !isLocalDate(text)) throw invalidField(code, 'Write it as 2030-12-24 or 2030-12-24 17:00:00.');
    return { [DATES[code]]: text.replace('T', ' ').replace(/ 00:00(:00)?$/, '') || undefined };
  }
  if (code === 'special_price') return { specialPrice: text ? (parseDecimal(text)?.toFixed() ?? text) : undefined };
  if (code === 'tax_class_id')
    return { taxClass: text ? ids.taxClasses.require(code, ids.taxClasses.idOf(text) ?? Number(text)) : undefined };
  return { attributes: { [code]: readValue(text, view.attributes?.[code], ids.attributes.get(code)) } };
}
