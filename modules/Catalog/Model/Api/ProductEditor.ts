import { jsonText } from 'Vitrine_ServiceContract/Model/filter-sql';
import { invalidField, noSuchEntity } from 'Vitrine_ServiceContract/Model/ServiceError';
import { Database, inject, type Queryable } from 'vitrine';
import type { ProductExtensions, ProductInput } from '../../Api/Data/product';
import { childSkus, type ProductData, type ProductValues, skuKey, suggestedSkus } from '../Product/data';
import { withStoreValues } from '../Product/store-view';
import ProductStorage from '../ProductStorage';
import { attributeSetId, type Ids, VISIBILITIES } from './Numbering';
import { BUNDLE_SETTINGS, isKeyOf, readAttribute } from './product-attributes';
import {
  readBundleOptions,
  readDownloads,
  readGallery,
  readLinks,
  readOptions,
  readStock,
  readTiers,
} from './read-parts';
import { setValues, type Target } from './scoped-values';

/** Lays the API's fields over a product's stored values. */
export default class ProductEditor {
  private readonly db = inject(Database);
  private readonly storage = inject(ProductStorage);

  async apply(db: Queryable, product: ProductData, input: ProductInput, ids: Ids, target: Target): Promise<void> {
    const namedBefore = new Set([...childSkus(product), ...suggestedSkus(product)]);
    const set = (values: ProductValues): void => setValues(product, values, target);
    for (const field of ['name', 'price', 'weight'] as const) if (input[field]) set({ [field]: input[field] });
    if (input.status) set({ isEnabled: input.status === 1 });
    if (input.visibility) set({ visibility: VISIBILITIES[input.visibility - 1] });
    if (input.media_gallery_entries) set(readGallery(input.media_gallery_entries));
    if (input.type_id) product.type = input.type_id;
    if (input.attribute_set_id) product.attributeSet = await this.attributeSetOf(db, input.attribute_set_id);
    if (input.product_links) Object.assign(product, readLinks(input.product_links));
    if (input.options) product.customOptions = readOptions(input.options, product);
    if (input.tier_prices) product.tierPrices = readTiers(input.tier_prices, ids);

    const view = withStoreValues(product, product.stores?.[target.storeCode] ?? {});
    for (const { attribute_code: code, value } of input.custom_attributes ?? []) {
      const text = [value].flat().join(',');
      if (code === 'category_ids') await this.setCategories(db, product, text.split(',').filter(Boolean).map(Number));
      else if (product.type === 'bundle' && isKeyOf(BUNDLE_SETTINGS, code))
        Object.assign(product, { [BUNDLE_SETTINGS[code][0]]: BUNDLE_SETTINGS[code][text === '1' ? 2 : 1] });
      else set(readAttribute(code, text, view, ids));
    }
    await this.applyExtensions(db, product, input.extension_attributes ?? {}, ids);

    const named = [...childSkus(product), ...suggestedSkus(product)].filter((sku) => !namedBefore.has(sku));
    const found = await this.storage.bySkus(db, named);
    for (const sku of named)
      if (!found.has(skuKey(sku))) throw invalidField('sku', `There is no product "${sku}" to link.`);
  }

  private async applyExtensions(db: Queryable, product: ProductData, given: ProductExtensions, ids: Ids) {
    const {
      website_ids,
      category_links: links,
      stock_item,
      bundle_product_options,
      downloadable_product_links,
    } = given;
    if (website_ids) product.websites = [...new Set(website_ids)].map((id) => ids.websites.require('website_ids', id));
    if (links) {
      const positions = new Map(links.map((link) => [link.category_id, link.position]));
      await this.setCategories(db, product, [...positions.keys()]);
      product.categoryPositions = links.some(({ position }) => position) ? [...positions.values()] : undefined;
    }
    if (stock_item) Object.assign(product, readStock(stock_item, product));
    if (bundle_product_options) product.bundleOptions = readBundleOptions(bundle_product_options, product);
    if (downloadable_product_links) product.links = readDownloads(downloadable_product_links, product);
    if (given.configurable_product_options?.length || given.configurable_product_links)
      product.variants = await this.variantsOf(db, product, given, ids);
  }

  private async setCategories(db: Queryable, product: ProductData, wanted: readonly number[]): Promise<void> {
    const known = await db.selectFrom('catalog_category').select('category_id').execute();
    for (const id of wanted)
      if (!known.some((row) => row.category_id === id))
        throw invalidField('category_id', `There is no category ${id}.`);
    const { categoryIds: former = [], categoryPositions: places } = product;
    product.categoryIds = [...new Set(wanted)];
    product.categoryPositions = places && product.categoryIds.map((id) => places[former.indexOf(id)] ?? 0);
  }

  private async variantsOf(db: Queryable, { variants = [] }: ProductData, given: ProductExtensions, ids: Ids) {
    const codeOf = ({ attribute_id: id }: { attribute_id: number }): string => {
      const attribute = [...ids.attributes.values()].find((candidate) => candidate.id === id);
      if (!attribute) throw invalidField('attribute_id', `There is no attribute ${id}.`);
      return attribute.code;
    };
    const axes = given.configurable_product_options?.map(codeOf) ?? Object.keys(variants[0]?.values ?? {});
    const childIds = given.configurable_product_links;
    const rows = await db
      .selectFrom('catalog_product')
      .select(['product_id', 'sku_key'])
      .where('product_id', 'in', childIds ?? [])
      .execute();
    const keyOf = (id: number): string => {
      const row = rows.find(({ product_id }) => product_id === id);
      if (!row) throw noSuchEntity('configurable_product_links', id);
      return row.sku_key;
    };
    const keys = [...new Set(childIds?.map(keyOf) ?? variants.map(({ sku }) => skuKey(sku)))];
    if (!keys.length !== !axes.length && (keys.length || !childIds))
      throw invalidField('configurable_product_links', 'Give it together with configurable_product_options.');
    const children = await this.storage.bySkus(db, keys);
    return keys
      .flatMap((key) => children.get(key) ?? [])
      .map(({ sku, attributes }) => {
        const former = variants.find((variant) => skuKey(variant.sku) === skuKey(sku))?.values;
        const values = Object.fromEntries(axes.map((code) => [code, attributes?.[code] || former?.[code] || '']));
        const lacking = axes.find((code) => !values[code]);
        if (lacking) throw invalidField('configurable_product_links', `"${sku}" has no ${lacking}.`);
        return { sku, values };
      });
  }

  private async attributeSetOf(db: Queryable, id: number): Promise<string> {
    if (id === attributeSetId()) return 'Default';
    const name = jsonText(this.db, 'data', 'attributeSet').as('name');
    const rows = await db.selectFrom('catalog_product').select(name).distinct().execute();
    const found = rows.find((row) => row.name && attributeSetId(row.name) === id)?.name;
    if (!found) throw invalidField('attribute_set_id', `No product is in the set ${id}. The default set is 4.`);
    return found;
  }
}
