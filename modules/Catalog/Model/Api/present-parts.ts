import { decimal, percentOf, round } from 'Magento_Directory/Model/decimal';
import { IMAGE_ROLES } from '../../Api/Data/product';
import type { OptionPriceData, ProductData } from '../Product/data';
import { imageFiles } from '../Product/images';
import type { StoredProduct } from '../ProductStorage';
import { ALL_GROUPS_ID, type Ids } from './Numbering';

export const ROLE_FIELDS = {
  image: 'image',
  small_image: 'smallImage',
  thumbnail: 'thumbnail',
  swatch_image: 'swatchImage',
} as const;

const presentPrice = ({ price, isPercent, sku }: OptionPriceData) => ({
  price: Number(price),
  price_type: isPercent ? 'percent' : 'fixed',
  sku,
});

export const presentOptions = ({ sku, customOptions = [] }: ProductData) =>
  customOptions.map((option, index) => ({
    product_sku: sku,
    option_id: option.id ?? 0,
    title: option.title,
    type: option.type,
    sort_order: index + 1,
    is_require: option.isRequired,
    ...(option.values.length
      ? {
          values: option.values.map((value, at) => ({
            title: value.title,
            sort_order: at + 1,
            ...presentPrice(value),
            option_type_id: value.id,
          })),
        }
      : { ...presentPrice(option), max_characters: option.maxCharacters }),
  }));

export const presentGallery = (product: ProductData) =>
  imageFiles(product).map((file, index) => {
    const types = IMAGE_ROLES.filter((role) => product[ROLE_FIELDS[role]] === file);
    const roleLabel = types.map((role) => product[`${ROLE_FIELDS[role]}Label`]).find(Boolean);
    return {
      id: index + 1,
      media_type: 'image',
      label: product.galleryLabels?.[product.gallery?.indexOf(file) ?? -1] || roleLabel || '',
      position: index + 1,
      disabled: product.hiddenImages?.includes(file) ?? false,
      types,
      file,
    };
  });

export const presentTiers = ({ tierPrices = [], price = '0' }: ProductData, ids: Ids) =>
  tierPrices.map(({ customerGroup, website, qty, value, isPercent }) => ({
    customer_group_id: ids.groups.idOf(customerGroup) ?? ALL_GROUPS_ID,
    qty: Number(qty),
    value: isPercent ? round(decimal(price).minus(percentOf(decimal(price), value)), 4).toNumber() : Number(value),
    extension_attributes: {
      percentage_value: isPercent ? Number(value) : undefined,
      website_id: ids.websites.idOf(website) ?? 0,
    },
  }));

/** The stock settings for which Magento notes whether the shop's default holds. */
export const DEFAULT_FLAGS = {
  outOfStockQty: 'use_config_min_qty',
  minCartQty: 'use_config_min_sale_qty',
  maxCartQty: 'use_config_max_sale_qty',
  backorders: 'use_config_backorders',
  managesStock: 'use_config_manage_stock',
} as const;

const usesDefault = (product: ProductData, field: keyof typeof DEFAULT_FLAGS): boolean =>
  product[field] === undefined || product.extra?.[DEFAULT_FLAGS[field]] === '1';

export const presentStock = (product: StoredProduct) => ({
  item_id: product.id,
  product_id: product.id,
  stock_id: 1,
  qty: product.qty === undefined ? null : Number(product.qty),
  is_in_stock: product.isInStock ?? true,
  is_qty_decimal: product.isQtyDecimal ?? false,
  show_default_notification_message: false,
  use_config_min_qty: usesDefault(product, 'outOfStockQty'),
  min_qty: Number(product.outOfStockQty ?? 0),
  use_config_min_sale_qty: Number(usesDefault(product, 'minCartQty')),
  min_sale_qty: Number(product.minCartQty ?? 1),
  use_config_max_sale_qty: usesDefault(product, 'maxCartQty'),
  max_sale_qty: Number(product.maxCartQty ?? 10_000),
  use_config_backorders: usesDefault(product, 'backorders'),
  backorders: product.backorders ?? 0,
  use_config_notify_stock_qty: product.extra?.use_config_notify_stock_qty !== '0',
  notify_stock_qty: Number(product.extra?.notify_on_stock_below) || 1,
  use_config_qty_increments: product.qtyIncrement === undefined,
  qty_increments: Number(product.qtyIncrement ?? 0),
  use_config_enable_qty_inc: product.qtyIncrement === undefined,
  enable_qty_increments: product.qtyIncrement !== undefined,
  use_config_manage_stock: usesDefault(product, 'managesStock'),
  manage_stock: product.managesStock ?? true,
  low_stock_date: null,
  is_decimal_divided: product.extra?.is_decimal_divided === '1',
  stock_status_changed_auto: 0,
});

export const presentBundleOptions = ({ sku, bundleOptions = [] }: ProductData) =>
  bundleOptions.map((option, index) => ({
    option_id: option.id,
    title: option.title,
    required: option.isRequired,
    type: option.type,
    position: index + 1,
    sku,
    product_links: option.selections.map((selection, at) => ({
      id: String(selection.id),
      sku: selection.sku,
      option_id: option.id,
      qty: Number(selection.qty),
      position: at + 1,
      is_default: selection.isDefault,
      price: Number(selection.price),
      price_type: Number(selection.isPercent),
      can_change_quantity: Number(selection.canChangeQty),
    })),
  }));

export const presentDownloads = ({ links = [] }: ProductData) =>
  links.map(({ id, title, price, url, file }, index) => ({
    id,
    title,
    sort_order: index + 1,
    price: Number(price),
    link_type: file ? 'file' : 'url',
    link_url: url,
    link_file: file,
  }));
