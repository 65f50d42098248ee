// The reverse of present-parts.ts. A list that is given replaces the stored one.

import { invalidField, missingField } from 'Vitrine_ServiceContract/Model/ServiceError';
import { IMAGE_ROLES, type ProductExtensions, type ProductInput } from '../../Api/Data/product';
import type { Part, ProductData, ProductValues, TierPrice } from '../Product/data';
import { ALL_GROUPS_ID, type Ids } from './Numbering';
import { DEFAULT_FLAGS, ROLE_FIELDS } from './present-parts';

type Given<Key extends keyof ProductInput> = NonNullable<ProductInput[Key]>;
type Extension<Key extends keyof ProductExtensions> = NonNullable<ProductExtensions[Key]>;

const inOrder = <T extends { position: number } | { sort_order: number }>(items: readonly T[]): T[] => {
  const placeOf = (item: T): number => ('position' in item ? item.position : item.sort_order);
  return items.toSorted((a, b) => placeOf(a) - placeOf(b));
};

/** Gives each stored part to the first that claims its id. Any other id is dropped, and saving gives a new one. */
function claimer<T extends Part>(parts: readonly T[] = []): (id?: number) => T | undefined {
  const unclaimed = [...parts];
  return (id) => {
    const index = unclaimed.findIndex((part) => part.id === id);
    return index < 0 ? undefined : unclaimed.splice(index, 1)[0];
  };
}

const readPrice = ({ price, price_type, sku }: { price: string; price_type: string; sku?: string }) => ({
  price,
  isPercent: price_type === 'percent',
  sku,
});

export function readOptions(options: Given<'options'>, product: ProductData): ProductData['customOptions'] {
  const claim = claimer(product.customOptions);
  return inOrder(options).map((option) => {
    const former = claim(option.option_id);
    const claimValue = claimer(former?.values);
    return {
      ...former,
      ...readPrice(option),
      title: option.title,
      type: option.type,
      isRequired: option.is_require,
      maxCharacters: option.max_characters || undefined,
      values: inOrder(option.values).map((value) => ({
        ...claimValue(value.option_type_id),
        ...readPrice(value),
        title: value.title,
      })),
    };
  });
}

export function readBundleOptions(options: Extension<'bundle_product_options'>, product: ProductData) {
  const claim = claimer(product.bundleOptions);
  return inOrder(options).map(({ option_id, title, type, required, product_links }) => {
    const former = claim(option_id);
    const claimSelection = claimer(former?.selections);
    const selections = inOrder(product_links).map((link) => ({
      ...claimSelection(link.id),
      sku: link.sku,
      price: link.price,
      isPercent: link.price_type === 1,
      isDefault: link.is_default,
      qty: link.qty,
      canChangeQty: link.can_change_quantity,
    }));
    return { ...former, title, type, isRequired: required, selections };
  });
}

export function readDownloads(links: Extension<'downloadable_product_links'>, product: ProductData) {
  const claim = claimer(product.links);
  return links.map(({ id, title, price, link_url }) => ({ ...claim(id), title, price, url: link_url }));
}

export function readLinks(links: Given<'product_links'>): Partial<ProductData> {
  const ofType = (type: string) => inOrder(links).filter((link) => link.link_type === type);
  const orNone = <T>(items: T[]): T[] | undefined => (items.length ? items : undefined);
  const skus = (type: string) => orNone([...new Set(ofType(type).map((link) => link.linked_product_sku))]);
  return {
    relatedSkus: skus('related'),
    upsellSkus: skus('upsell'),
    crosssellSkus: skus('crosssell'),
    groupedItems: orNone(
      ofType('associated').map((link) => ({
        sku: link.linked_product_sku,
        qty: link.extension_attributes?.qty ?? '0',
      })),
    ),
  };
}

export function readGallery(given: Given<'media_gallery_entries'>): ProductValues {
  const entries = inOrder(given);
  const roles = IMAGE_ROLES.flatMap((role) => {
    const entry = entries.find(({ types }) => types.includes(role));
    return [
      [ROLE_FIELDS[role], entry?.file],
      [`${ROLE_FIELDS[role]}Label`, entry?.label || undefined],
    ];
  });
  return {
    ...Object.fromEntries(roles),
    gallery: entries.map(({ file }) => file),
    galleryLabels: entries.map(({ label }) => label),
    hiddenImages: entries.filter(({ disabled }) => disabled).map(({ file }) => file),
  };
}

export const readTiers = (tiers: Given<'tier_prices'>, ids: Ids): TierPrice[] =>
  tiers.map(({ customer_group_id: groupId, qty, value, extension_attributes }) => {
    const { percentage_value: percent, website_id: websiteId } = extension_attributes ?? {};
    const amount = percent ?? value;
    if (amount === undefined) throw missingField('tier_prices.value');
    if (Number(percent) > 100) throw invalidField('percentage_value', 'It is at most 100.');
    if (qty === '0') throw invalidField('tier_prices.qty', 'It must be above 0.');
    return {
      website: websiteId ? ids.websites.require('website_id', websiteId) : undefined,
      customerGroup: groupId === ALL_GROUPS_ID ? undefined : ids.groups.require('customer_group_id', groupId),
      qty,
      value: amount,
      isPercent: percent !== undefined,
    };
  });

export function readStock(stock: Extension<'stock_item'>, product: ProductData): Partial<ProductData> {
  const values: Partial<ProductData> = {
    qty: stock.qty ?? undefined,
    isInStock: stock.is_in_stock,
    isQtyDecimal: stock.is_qty_decimal,
    managesStock: stock.manage_stock,
    backorders: stock.backorders,
    outOfStockQty: stock.min_qty,
    minCartQty: stock.min_sale_qty,
    maxCartQty: stock.max_sale_qty,
  };
  const given = Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined));
  const extra = { ...product.extra };
  for (const [field, flag] of Object.entries(DEFAULT_FLAGS)) if (field in given && flag in extra) extra[flag] = '0';
  return { ...given, extra };
}
