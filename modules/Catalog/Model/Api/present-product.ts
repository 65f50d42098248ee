import { LINK_TYPES, type ProductOutput } from '../../Api/Data/product';
import { sortValues } from '../Attribute';
import { skuKey } from '../Product/data';
import type { StoredProduct } from '../ProductStorage';
import { attributeSetId, type Ids, VISIBILITIES } from './Numbering';
import {
  presentBundleOptions,
  presentDownloads,
  presentGallery,
  presentOptions,
  presentStock,
  presentTiers,
} from './present-parts';
import { presentAttributes } from './product-attributes';

/** The products that others name, by SKU key. */
export type Linked = ReadonlyMap<string, { readonly id: number; readonly type: string }>;

/** As `2026-12-20 05:58:41`, from however the import had it. */
function timestamp(text = ''): string | undefined {
  const moment = new Date(`${text.replace(/\s/g, ' ')} UTC`);
  return text && Number(moment) ? moment.toISOString().slice(0, 19).replace('T', ' ') : undefined;
}

const presentLinks = (product: StoredProduct, linked: Linked) =>
  LINK_TYPES.flatMap((link_type) => {
    const named: { sku: string; qty?: string }[] =
      link_type === 'associated'
        ? (product.groupedItems ?? [])
        : (product[`${link_type}Skus`] ?? []).map((sku) => ({ sku }));
    return named.map(({ sku, qty }, index) => ({
      sku: product.sku,
      link_type,
      linked_product_sku: sku,
      linked_product_type: linked.get(skuKey(sku))?.type,
      position: index + 1,
      extension_attributes: qty === undefined ? undefined : { qty: Number(qty) },
    }));
  });

function presentVariants({ id, variants = [], axisLabels }: StoredProduct, ids: Ids, linked: Linked) {
  const axes = Object.keys(variants[0]?.values ?? {}).flatMap((code) => ids.attributes.get(code) ?? []);
  return {
    configurable_product_options: axes.map(({ code, options, ...axis }, position) => {
      const used = new Set(variants.flatMap(({ values }) => options.get(values[code] ?? '') ?? []));
      return {
        id: axis.id,
        attribute_id: String(axis.id),
        label: axisLabels?.[code] ?? axis.label,
        position,
        values: sortValues(used).map((option) => ({ value_index: option.id })),
        product_id: id,
      };
    }),
    configurable_product_links: variants.flatMap(({ sku }) => linked.get(skuKey(sku))?.id ?? []),
  };
}

/** A product's stored values in Magento's shape. */
export function presentProduct(product: StoredProduct, ids: Ids, linked: Linked): ProductOutput {
  const { type, categoryIds = [], categoryPositions = [] } = product;
  return {
    id: product.id,
    sku: product.sku,
    name: product.name ?? '',
    attribute_set_id: attributeSetId(product.attributeSet),
    price: type === 'configurable' ? 0 : Number(product.price ?? 0),
    status: product.isEnabled === false ? 2 : 1,
    visibility: VISIBILITIES.indexOf(product.visibility ?? 'both') + 1,
    type_id: type,
    created_at: timestamp(product.extra?.created_at),
    updated_at: timestamp(product.extra?.updated_at),
    weight: product.weight === undefined ? undefined : Number(product.weight),
    extension_attributes: {
      website_ids: (product.websites ?? []).flatMap((code) => ids.websites.idOf(code) ?? []),
      category_links: categoryIds.map((id, at) => ({ position: categoryPositions[at] ?? 0, category_id: String(id) })),
      stock_item: presentStock(product),
      ...(type === 'configurable' && presentVariants(product, ids, linked)),
      ...(type === 'bundle' && { bundle_product_options: presentBundleOptions(product) }),
      ...(type === 'downloadable' && { downloadable_product_links: presentDownloads(product) }),
    },
    product_links: presentLinks(product, linked),
    options: presentOptions(product),
    media_gallery_entries: presentGallery(product),
    tier_prices: presentTiers(product, ids),
    custom_attributes: presentAttributes(product, ids),
  };
}
