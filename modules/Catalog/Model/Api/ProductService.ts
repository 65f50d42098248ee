import type { Input } from 'Vitrine_ServiceContract/Model/contract';
import { invalidField, missingField } from 'Vitrine_ServiceContract/Model/ServiceError';
import { isDeepStrictEqual } from 'node:util';
import { Database, inBatches, inject, type Queryable, type Request } from 'vitrine';
import type { ProductOutput } from '../../Api/Data/product';
import { operations, type ProductRepositoryInterface } from '../../Api/ProductRepositoryInterface';
import { TransactionContext } from '../CatalogReader';
import CatalogTransaction from '../CatalogTransaction';
import { childSkus, type ProductData, skuKey, suggestedSkus } from '../Product/data';
import ProductDeleter from '../ProductDeleter';
import ProductStorage, { type StoredProduct } from '../ProductStorage';
import ProductWriter from '../ProductWriter';
import { changesIn } from './changes';
import Numbering, { type Ids } from './Numbering';
import ProductEditor from './ProductEditor';
import { presentProduct } from './present-product';
import { searchProducts } from './product-search';
import { blameInput, noSuchProduct } from './refusals';
import { type Target, targetOf, viewOf } from './scoped-values';

/** Products as merchants' systems see them: every one, with its stored values. */
export default class ProductService implements ProductRepositoryInterface {
  readonly operations = operations;
  private readonly db = inject(Database);
  private readonly storage = inject(ProductStorage);
  private readonly catalog = inject(CatalogTransaction);
  private readonly writer = inject(ProductWriter);
  private readonly deleter = inject(ProductDeleter);
  private readonly editor = inject(ProductEditor);
  private readonly numbering = inject(Numbering);

  async get(request: Request, { sku }: Input<typeof operations.get>) {
    const [product] = await this.read(this.db, [sku], await this.numbering.load(request), targetOf(request));
    if (!product) throw noSuchProduct();
    return product;
  }

  async getList(request: Request, { searchCriteria }: Input<typeof operations.getList>) {
    const ids = await this.numbering.load(request);
    const results = await searchProducts(this.db, searchCriteria, ids, targetOf(request));
    const keys = results.items.map((row) => row.sku_key);
    const items = await this.read(this.db, keys, ids, targetOf(request));
    // Magento's lists have no stock.
    for (const item of items) item.extension_attributes.stock_item = undefined;
    return { ...results, items };
  }

  async save(request: Request, { product: input, sku = input.sku?.trim() }: Input<typeof operations.save>) {
    if (!sku) throw missingField('product.sku');
    if (input.sku && skuKey(input.sku.trim()) !== skuKey(sku))
      throw invalidField('product.sku', 'A product keeps its SKU.');
    const ids = await this.numbering.load(request);
    const saving = this.catalog.run(async (change) => {
      const { transaction } = change;
      const stored = (await this.writer.load(change, [sku])).get(skuKey(sku));
      const target: Target = stored ? targetOf(request) : { scope: 'all', storeCode: '' };
      const [current] = await this.read(transaction, [sku], ids, target);
      const now = request.now.toISOString().slice(0, 19).replace('T', ' ');
      const product: ProductData = structuredClone(stored) ?? { sku, type: 'simple', extra: { created_at: now } };
      await this.editor.apply(transaction, product, changesIn(input, current), ids, target);
      if (isDeepStrictEqual(product, stored)) return;
      await this.writer.save(change, [{ ...product, extra: { ...product.extra, updated_at: now } }]);
    });
    await saving.catch(blameInput);
    // Past the cache, which learns of new attributes and options only with the next request.
    const [saved] = await this.read(
      this.db,
      [sku],
      await this.numbering.load(new TransactionContext(request.store, this.db)),
      targetOf(request),
    );
    if (!saved) throw noSuchProduct();
    return saved;
  }

  async deleteById(_request: Request, { sku }: Input<typeof operations.deleteById>) {
    const deleted = await this.catalog.run((change) => this.deleter.delete(change, [sku])).catch(blameInput);
    if (!deleted.length) throw noSuchProduct();
    return true;
  }

  /** In the order given, without those that do not exist. */
  private async read(db: Queryable, skus: readonly string[], ids: Ids, target: Target): Promise<ProductOutput[]> {
    const stored = await this.storage.bySkus(db, skus);
    const products = skus.flatMap((sku) => stored.get(skuKey(sku)) ?? []);
    const linked = await this.linkedBy(db, products);
    return products.map((product) => presentProduct(viewOf(product, target), ids, linked));
  }

  private async linkedBy(db: Queryable, products: readonly StoredProduct[]) {
    const keys = new Set(products.flatMap((product) => [...childSkus(product), ...suggestedSkus(product)]).map(skuKey));
    const linked = new Map<string, { id: number; type: string }>();
    for (const batch of inBatches([...keys])) {
      const query = db.selectFrom('catalog_product').select(['sku_key', 'product_id as id', 'type']);
      for (const row of await query.where('sku_key', 'in', batch).execute()) linked.set(row.sku_key, row);
    }
    return linked;
  }
}
