import { isDeepStrictEqual } from 'node:util';
import { EventManager, inBatches, inject, StoreManager } from 'vitrine';
import AttributeWriter from './AttributeWriter';
import type CatalogChange from './CatalogChange';
import { productTag, SKUS_TAG } from './cache-tags';
import DescriptionSanitizer from './DescriptionSanitizer';
import InvalidValueError from './InvalidValueError';
import { type ProductData, type StoreValues, skuKey } from './Product/data';
import { assignPartIds } from './Product/part-ids';
import { problemsOf } from './Product/validation';
import ProductStorage, { type StoredProduct } from './ProductStorage';
import { cleanUrlKey, toUrlKey } from './url-paths';

/** The data of `catalog_product_save_before`. An observer may change `product`. */
export interface ProductSaveBefore {
  readonly product: ProductData;
}

/** The ids of the products that were written. */
export interface SaveResult {
  readonly created: readonly number[];
  readonly updated: readonly number[];
}

const valueSets = (product: ProductData): StoreValues[] => [product, ...Object.values(product.stores ?? {})];

/** The one way to write products. Call it within `CatalogTransaction.run`. */
export default class ProductWriter {
  private readonly storage = inject(ProductStorage);
  private readonly events = inject(EventManager);
  private readonly attributes = inject(AttributeWriter);
  private readonly sanitizer = inject(DescriptionSanitizer);
  private readonly stores = inject(StoreManager);

  /** The stored values, by SKU in small letters, to change and save. */
  load(change: CatalogChange, skus: readonly string[]): Promise<Map<string, StoredProduct>> {
    return this.storage.bySkus(change.transaction, skus);
  }

  /** Each product replaces the one with its SKU. Those that equal what is stored cost no write and no invalidation. */
  async save(change: CatalogChange, products: readonly ProductData[]): Promise<SaveResult> {
    const stored = await this.load(
      change,
      products.map(({ sku }) => sku),
    );
    const changed: ProductData[] = [];
    for (const product of products) {
      const before = stored.get(skuKey(product.sku));
      await this.prepare(change, product, before);
      if (!before || !isDeepStrictEqual(before, JSON.parse(JSON.stringify(product)))) changed.push(product);
    }
    const updated = changed.flatMap(({ id }) => id ?? []);
    const created = changed.filter(({ id }) => id === undefined);
    for (const { id } of await this.storage.write(change.transaction, changed)) change.productIds.add(id);
    await this.noteCreated(change, created);
    return { created: created.flatMap(({ id }) => id ?? []), updated };
  }

  private async prepare(change: CatalogChange, product: ProductData, before?: StoredProduct): Promise<void> {
    if (product.id !== undefined && product.id !== before?.id)
      throw new InvalidValueError([{ subjects: [product.sku], field: 'sku', message: 'A product keeps its SKU.' }]);
    product.id = before?.id;
    product.extra ??= {};
    // So that an observer can append to it.
    product.description ??= '';
    await this.events.dispatch('catalog_product_save_before', { product } satisfies ProductSaveBefore);
    const problems = problemsOf(product);
    if (problems.length) throw new InvalidValueError(problems);

    const known = await this.attributes.load(change);
    for (const values of valueSets(product)) {
      if (values.description) values.description = this.sanitizer.sanitize(values.description) || undefined;
      if (values.shortDescription)
        values.shortDescription = this.sanitizer.sanitize(values.shortDescription) || undefined;
      if (values.urlKey) values.urlKey = cleanUrlKey(values.urlKey) || undefined;
      for (const [code, value] of Object.entries(values.attributes ?? {}))
        if (!known.has(code)) await this.attributes.ensure(change, code, value);
    }
    product.description ||= undefined;
    product.urlKey ||= toUrlKey(product.name ?? '') || toUrlKey(product.sku) || 'product';
    product.websites ??= [this.stores.default.website];
    assignPartIds(product, before);
  }

  /** Older products may have named these before they existed. */
  private async noteCreated(change: CatalogChange, created: readonly ProductData[]): Promise<void> {
    for (const keys of inBatches(created.map(({ sku }) => skuKey(sku)))) {
      change.tags.add(SKUS_TAG);
      const linking = change.transaction.selectFrom('catalog_product_link').select('product_id');
      for (const { product_id } of await linking.where('linked_sku_key', 'in', keys).execute())
        if (!change.productIds.has(product_id)) change.tags.add(productTag(product_id));
    }
  }
}
