import { PRODUCT_TYPES, type Visibility } from 'Magento_Catalog/Model/Product/data';
import { amount, choice, date, decimal, flag, imageList, oneOf, text, verbatim } from '../Cell/codecs';
import { type Column, kept, scoped, shared } from './Column';
import { axisLabels, groupedItems, variants } from './child-codecs';
import { bundleOptions, customOptions, downloads } from './option-codecs';
import { additionalAttributes, gallery, galleryLabels, parts, roleImage, suggestions } from './special-columns';

const visibility = choice<Visibility>(
  ['none', 'Not Visible Individually', '1'],
  ['catalog', 'Catalog', '2'],
  ['search', 'Search', '3'],
  ['both', 'Catalog, Search', '4'],
);
const status = choice(
  [true, '1', 'yes', 'true', 'enabled', 'ja', 'wahr'],
  [false, '2', '0', 'no', 'false', 'disabled', 'nein', 'falsch'],
);
const fixedOrDynamic = oneOf(['fixed', 'dynamic']);

/** These come after `sku`, `store_view_code`, `categories` and `product_websites`, which need more than their cell. */
export const COLUMNS: readonly Column[] = [
  shared('attribute_set_code', 'attributeSet', text),
  shared('product_type', 'type', oneOf(PRODUCT_TYPES)),
  scoped('name', 'name', text),
  scoped('description', 'description', verbatim),
  scoped('short_description', 'shortDescription', verbatim),
  scoped('weight', 'weight', amount),
  scoped('product_online', 'isEnabled', status),
  scoped('tax_class_name', 'taxClass', text),
  scoped('visibility', 'visibility', visibility),
  scoped('price', 'price', amount),
  scoped('special_price', 'specialPrice', amount),
  scoped('special_price_from_date', 'specialFrom', date),
  scoped('special_price_to_date', 'specialTo', date),
  scoped('url_key', 'urlKey', text),
  scoped('meta_title', 'metaTitle', text),
  scoped('meta_keywords', 'metaKeywords', text),
  scoped('meta_description', 'metaDescription', text),
  roleImage('base_image', 'image'),
  scoped('base_image_label', 'imageLabel', text),
  roleImage('small_image', 'smallImage'),
  scoped('small_image_label', 'smallImageLabel', text),
  roleImage('thumbnail_image', 'thumbnail'),
  scoped('thumbnail_image_label', 'thumbnailLabel', text),
  roleImage('swatch_image', 'swatchImage'),
  scoped('swatch_image_label', 'swatchImageLabel', text),
  scoped('new_from_date', 'newFrom', date),
  scoped('new_to_date', 'newTo', date),
  additionalAttributes,
  shared('qty', 'qty', decimal),
  shared('out_of_stock_qty', 'outOfStockQty', decimal),
  shared('is_qty_decimal', 'isQtyDecimal', flag),
  shared('allow_backorders', 'backorders', choice([0, '0', 'no', 'false'], [1, '1', 'yes', 'true'], [2, '2'])),
  shared('min_cart_qty', 'minCartQty', amount),
  shared('max_cart_qty', 'maxCartQty', amount),
  shared('is_in_stock', 'isInStock', flag),
  shared('manage_stock', 'managesStock', flag),
  ...suggestions('related'),
  ...suggestions('crosssell'),
  ...suggestions('upsell'),
  gallery,
  galleryLabels,
  scoped('hide_from_product_page', 'hiddenImages', imageList),
  parts('custom_options', 'customOptions', customOptions),
  shared('bundle_price_type', 'bundlePriceType', fixedOrDynamic),
  shared('bundle_sku_type', 'bundleSkuType', fixedOrDynamic),
  shared('bundle_price_view', 'bundlePriceView', choice(['range', 'Price range'], ['lowest', 'As low as'])),
  shared('bundle_weight_type', 'bundleWeightType', fixedOrDynamic),
  parts('bundle_values', 'bundleOptions', bundleOptions),
  shared('bundle_shipment_type', 'bundleShipment', oneOf(['together', 'separately'])),
  shared('associated_skus', 'groupedItems', groupedItems),
  parts('downloadable_links', 'links', downloads('link')),
  parts('downloadable_samples', 'samples', downloads('sample')),
  shared('configurable_variations', 'variants', variants),
  scoped('configurable_variation_labels', 'axisLabels', axisLabels),
];

/** The rest of Magento's export. */
export const KEPT_COLUMNS: readonly Column[] = [
  ...['created_at', 'updated_at', 'custom_design_from', 'custom_design_to'].map((name) => kept(name, date)),
  ...['map_price', 'msrp_price', 'notify_on_stock_below', 'qty_increments'].map((name) => kept(name, decimal)),
  ...[
    'display_product_options_in',
    'map_enabled',
    'gift_message_available',
    'custom_design',
    'custom_layout_update',
    'page_layout',
    'product_options_container',
    'msrp_display_actual_price_type',
    'country_of_manufacture',
    'use_config_min_qty',
    'use_config_backorders',
    'use_config_min_sale_qty',
    'use_config_max_sale_qty',
    'use_config_notify_stock_qty',
    'use_config_manage_stock',
    'use_config_qty_increments',
    'use_config_enable_qty_inc',
    'enable_qty_increments',
    'is_decimal_divided',
    'website_id',
    'deferred_stock_update',
    'use_config_deferred_stock_update',
  ].map((name) => kept(name, verbatim)),
];

export const KEY_COLUMNS = ['sku', 'store_view_code', 'categories', 'category_positions', 'product_websites'];

export const columnOfField = (field: string): string => COLUMNS.find((column) => column.field === field)?.name ?? field;
