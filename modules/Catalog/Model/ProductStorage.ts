import { inBatches, insertRows, type Queryable } from 'vitrine';
import { childSkus, type ProductData, skuKey, suggestedSkus } from './Product/data';

export type StoredProduct = ProductData & { id: number };

const DEPENDENT_TABLES = ['catalog_product_store', 'catalog_product_link', 'catalog_category_product'] as const;

function rowOf({ id: _id, stores: _stores, extra = {}, ...data }: ProductData) {
  return { sku_key: skuKey(data.sku), type: data.type, data: JSON.stringify(data), extra: JSON.stringify(extra) };
}

function linkRows(product: StoredProduct) {
  const links = new Map(suggestedSkus(product).map((sku) => [skuKey(sku), 0]));
  for (const sku of childSkus(product)) links.set(skuKey(sku), 1);
  return [...links].map(([linked_sku_key, is_child]) => ({ product_id: product.id, linked_sku_key, is_child }));
}

const storeRows = ({ id, stores = {} }: StoredProduct) =>
  Object.entries(stores).map(([store_code, values]) => ({ product_id: id, store_code, data: JSON.stringify(values) }));

const categoryRows = ({ id, categoryIds = [], categoryPositions = [] }: StoredProduct) =>
  categoryIds.map((category_id, index) => ({ product_id: id, category_id, position: categoryPositions[index] ?? 0 }));

/** Moves product documents to and from their tables. Write through `ProductWriter`, which checks and indexes them. */
export default class ProductStorage {
  /** By SKU key. */
  async bySkus(db: Queryable, skus: readonly string[]): Promise<Map<string, StoredProduct>> {
    const products = new Map<string, StoredProduct>();
    for (const keys of inBatches(skus.map(skuKey))) {
      const rows = await db.selectFrom('catalog_product').selectAll().where('sku_key', 'in', keys).execute();
      for (const product of await this.assemble(db, rows)) products.set(skuKey(product.sku), product);
    }
    return products;
  }

  /** Every product, oldest first, a page at a time. */
  async *pages(db: Queryable): AsyncGenerator<StoredProduct[]> {
    const query = db.selectFrom('catalog_product').selectAll().orderBy('product_id').limit(250);
    let rows = await query.execute();
    while (rows.length) {
      yield await this.assemble(db, rows);
      rows = await query.where('product_id', '>', rows.at(-1)?.product_id ?? 0).execute();
    }
  }

  /** Notes the id on each new product. */
  async write(db: Queryable, products: readonly ProductData[]): Promise<StoredProduct[]> {
    const hasId = (product: ProductData): product is StoredProduct => product.id !== undefined;
    for (const batch of inBatches(products.filter(hasId))) await this.replace(db, batch);
    for (const batch of inBatches(products.filter((product) => !hasId(product)))) {
      const insert = db.insertInto('catalog_product').values(batch.map(rowOf)).returning(['sku_key', 'product_id']);
      const ids = new Map((await insert.execute()).map((row) => [row.sku_key, row.product_id]));
      for (const product of batch) product.id = ids.get(skuKey(product.sku));
    }
    const stored = products.filter(hasId);
    await insertRows(db, 'catalog_product_store', stored.flatMap(storeRows));
    await insertRows(db, 'catalog_product_link', stored.flatMap(linkRows));
    await insertRows(db, 'catalog_category_product', stored.flatMap(categoryRows));
    return stored;
  }

  private async replace(db: Queryable, products: readonly StoredProduct[]): Promise<void> {
    await db
      .insertInto('catalog_product')
      .values(products.map((product) => ({ ...rowOf(product), product_id: product.id })))
      .onConflict((conflict) =>
        conflict.column('product_id').doUpdateSet(({ ref }) => ({
          type: ref('excluded.type'),
          data: ref('excluded.data'),
          extra: ref('excluded.extra'),
        })),
      )
      .execute();
    const ids = products.map(({ id }) => id);
    for (const table of DEPENDENT_TABLES) await db.deleteFrom(table).where('product_id', 'in', ids).execute();
  }

  private async assemble(db: Queryable, rows: readonly { product_id: number; data: string; extra: string }[]) {
    if (!rows.length) return [];
    const products = new Map<number, StoredProduct>(
      rows.map(({ product_id: id, data, extra }) => [id, { ...JSON.parse(data), id, extra: JSON.parse(extra) }]),
    );
    const views = await db
      .selectFrom('catalog_product_store')
      .selectAll()
      .where('product_id', 'in', [...products.keys()])
      .orderBy('product_id')
      .orderBy('store_code')
      .execute();
    for (const { product_id, store_code, data } of views) {
      const product = products.get(product_id);
      if (product) product.stores = { ...product.stores, [store_code]: JSON.parse(data) };
    }
    return [...products.values()];
  }
}
