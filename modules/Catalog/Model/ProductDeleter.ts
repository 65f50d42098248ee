import { EventManager, inBatches, inject, type Queryable } from 'vitrine';
import type CatalogChange from './CatalogChange';
import CatalogTransaction from './CatalogTransaction';
import { SKUS_TAG } from './cache-tags';
import { type ProductData, skuKey } from './Product/data';
import ProductStorage, { type StoredProduct } from './ProductStorage';
import ProductWriter from './ProductWriter';

/** The data of `catalog_product_delete_after`, which comes before the commit. */
export interface ProductDeleteAfter {
  readonly products: readonly StoredProduct[];
  readonly transaction: Queryable;
}

function dropReferences(product: ProductData, keys: ReadonlySet<string>): void {
  const remains = (named: string | { sku: string }): boolean =>
    !keys.has(skuKey(typeof named === 'string' ? named : named.sku));
  for (const field of ['relatedSkus', 'upsellSkus', 'crosssellSkus'] as const)
    product[field] &&= product[field].filter(remains);
  product.variants &&= product.variants.filter(remains);
  product.groupedItems &&= product.groupedItems.filter(remains);
  for (const values of [product, ...Object.values(product.stores ?? {})])
    for (const option of values.bundleOptions ?? []) option.selections = option.selections.filter(remains);
}

/** The one way to delete products. Call it within `CatalogTransaction.run`. */
export default class ProductDeleter {
  private readonly storage = inject(ProductStorage);
  private readonly writer = inject(ProductWriter);
  private readonly catalog = inject(CatalogTransaction);
  private readonly events = inject(EventManager);

  /** Also takes them out of the products that name them. Gives those that existed. */
  async delete(change: CatalogChange, skus: readonly string[]): Promise<StoredProduct[]> {
    const { transaction } = change;
    const found = await this.writer.load(change, skus);
    const products = [...found.values()];
    if (!products.length) return [];
    await this.unlink(change, new Set(found.keys()));
    // Indexed once as products on no website, they leave every index and address, also those that other modules keep.
    await this.catalog.run(async (inner) => {
      const blanks = products.map(({ id, sku }): ProductData => ({ id, sku, type: 'simple', websites: [] }));
      for (const { id } of await this.storage.write(transaction, blanks)) inner.productIds.add(id);
    }, transaction);

    for (const ids of inBatches(products.map(({ id }) => id))) {
      await transaction.deleteFrom('catalog_product').where('product_id', 'in', ids).execute();
      for (const id of ids) change.productIds.delete(id);
    }
    change.tags.add(SKUS_TAG);
    await this.events.dispatch('catalog_product_delete_after', { products, transaction } satisfies ProductDeleteAfter);
    return products;
  }

  private async unlink(change: CatalogChange, keys: ReadonlySet<string>): Promise<void> {
    for (const batch of inBatches([...keys])) {
      const rows = await change.transaction
        .selectFrom('catalog_product_link as link')
        .innerJoin('catalog_product as product', 'product.product_id', 'link.product_id')
        .select('product.sku_key')
        .distinct()
        .where('link.linked_sku_key', 'in', batch)
        .execute();
      const others = rows.map((row) => row.sku_key).filter((key) => !keys.has(key));
      const linking = [...(await this.writer.load(change, others)).values()];
      for (const product of linking) dropReferences(product, keys);
      await this.writer.save(change, linking);
    }
  }
}
