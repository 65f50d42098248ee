import DataLoader from 'dataloader';
import { type Context, inject } from 'vitrine';
import AttributeRepository from './AttributeRepository';
import CatalogReader from './CatalogReader';
import { ATTRIBUTES_TAG, PRODUCTS_TAG, productTag, SKUS_TAG } from './cache-tags';
import type Product from './Product';
import { skuKey } from './Product/data';
import { readNodes } from './Product/graph';
import ProductFactory from './ProductFactory';

const BATCHING = { maxBatchSize: 5000 };

/**
 * Reads products as the context's store shows them, inactive ones too: look at `isVisible` and `isSalable`.
 * Calls made together share their queries. `ProductWriter` writes.
 */
export default class ProductRepository {
  private readonly reader = inject(CatalogReader);
  private readonly attributes = inject(AttributeRepository);
  private readonly factory = inject(ProductFactory);

  getById(context: Context, id: number): Promise<Product | undefined> {
    return this.reader.remember(context, `catalog_product_${id}`, (own) => {
      own.dependencies.tag(PRODUCTS_TAG, ATTRIBUTES_TAG, productTag(id));
      return this.loadersOf(context).products.load(id);
    });
  }

  /** In the order given, without those that do not exist. */
  async getByIds(context: Context, ids: readonly number[]): Promise<Product[]> {
    const products = await Promise.all(ids.map((id) => this.getById(context, id)));
    return products.filter((product) => product !== undefined);
  }

  async getBySku(context: Context, sku: string): Promise<Product | undefined> {
    context.dependencies.tag(SKUS_TAG);
    const id = await this.loadersOf(context).ids.load(skuKey(sku));
    return id === undefined ? undefined : this.getById(context, id);
  }

  // The loaders only batch: what they remembered could outlive a change, and then enter the shared cache.
  private loadersOf(context: Context) {
    return context.once(this, () => ({
      products: new DataLoader((ids: readonly number[]) => this.load(context, ids), { ...BATCHING, cache: false }),
      ids: new DataLoader((keys: readonly string[]) => this.findIds(context, keys), { ...BATCHING, cache: false }),
    }));
  }

  private async load(context: Context, ids: readonly number[]): Promise<(Product | undefined)[]> {
    const nodes = await readNodes(this.reader.db(context), context.store, ids);
    const attributes = await this.attributes.getAll(context);
    const products = new Map(nodes.map((node) => [node.id, this.factory.create(node, context.store, attributes)]));
    return ids.map((id) => products.get(id));
  }

  private async findIds(context: Context, keys: readonly string[]): Promise<(number | undefined)[]> {
    const rows = await this.reader
      .db(context)
      .selectFrom('catalog_product')
      .select(['sku_key', 'product_id'])
      .where('sku_key', 'in', keys)
      .execute();
    const ids = new Map(rows.map((row) => [row.sku_key, row.product_id]));
    return keys.map((key) => ids.get(key));
  }
}
