import {
  type FormProvider,
  type GridProvider,
  numericId,
  type Row,
  type RowPage,
  type Submission,
  type Values,
} from 'Vitrine_ServiceContract/Model/admin';
import { refuse, scopeIn } from 'Vitrine_ServiceContract/Model/admin-values';
import type { SearchCriteria } from 'Vitrine_ServiceContract/Model/search-criteria';
import { argument, Database, inBatches, inject, type Queryable, type Request } from 'vitrine';
import { blameInput } from '../Api/refusals';
import CatalogTransaction from '../CatalogTransaction';
import { PRODUCT_TYPES, type ProductData, type StoreValues } from '../Product/data';
import ProductDeleter from '../ProductDeleter';
import ProductRepository from '../ProductRepository';
import ProductStorage, { type StoredProduct } from '../ProductStorage';
import ProductWriter from '../ProductWriter';
import type { Panel } from './Product/panel';
import ProductGrid from './ProductGrid';

function stamped(product: ProductData, { now }: Request): ProductData {
  const time = now.toISOString().slice(0, 19).replace('T', ' ');
  product.extra = { ...(product.id ? product.extra : { created_at: time }), updated_at: time };
  return product;
}

export default class Products implements GridProvider, FormProvider {
  private readonly db = inject(Database);
  private readonly grid = inject(ProductGrid);
  private readonly storage = inject(ProductStorage);
  private readonly products = inject(ProductRepository);
  private readonly catalog = inject(CatalogTransaction);
  private readonly writer = inject(ProductWriter);
  private readonly deleter = inject(ProductDeleter);
  private readonly panels = Object.values(argument<Record<string, Panel>>('panels', {}));

  getList(request: Request, criteria: SearchCriteria): Promise<RowPage> {
    return this.grid.find(request, criteria);
  }

  async load(request: Request, id: string, store?: string): Promise<Row | undefined> {
    const [product] = await this.byIds(this.db, [id]);
    if (!product) return undefined;
    const shown = { request, product, own: store ? (product.stores?.[store] ?? {}) : product, store, db: this.db };
    const page = await this.products.getById(request, product.id);
    const parts = await Promise.all(this.panels.map((panel) => panel.load(shown)));
    return Object.assign({ storefront_url: page?.isVisible ? page.url : '' }, ...parts);
  }

  save(request: Request, submission: Submission): Promise<number> {
    const { id, store, changes } = submission;
    const saving = this.catalog.run(async (change) => {
      const { transaction: db } = change;
      const [product] = id === undefined ? [await this.create(db, changes)] : await this.byIds(db, [id]);
      if (!product) refuse(undefined, 'That is no longer possible.');
      const own = scopeIn<StoreValues>(product, store);
      for (const panel of this.panels) await panel.apply({ request, product, own, store, db }, submission);
      await this.writer.save(change, [stamped(product, request)]);
      return product.id ?? 0;
    });
    return saving.catch(blameInput);
  }

  enable(request: Request, ids: readonly string[]): Promise<number> {
    return this.turn(request, ids, true);
  }

  disable(request: Request, ids: readonly string[]): Promise<number> {
    return this.turn(request, ids, false);
  }

  delete(_request: Request, ids: readonly string[]): Promise<number> {
    const deleting = this.catalog.run(async (change) => {
      const skus = (await this.byIds(change.transaction, ids)).map(({ sku }) => sku);
      return (await this.deleter.delete(change, skus)).length;
    });
    return deleting.catch(blameInput);
  }

  /** In every store: a store view's own status goes. */
  private turn(request: Request, ids: readonly string[], isEnabled: boolean): Promise<number> {
    const turning = this.catalog.run(async (change) => {
      const products = await this.byIds(change.transaction, ids);
      for (const product of products) {
        for (const view of Object.values(product.stores ?? {})) delete view.isEnabled;
        stamped(product, request).isEnabled = isEnabled;
      }
      await this.writer.save(change, products);
      return products.length;
    });
    return turning.catch(blameInput);
  }

  private async create(db: Queryable, { sku = '', type }: Values): Promise<ProductData> {
    if ((await this.storage.bySkus(db, [sku])).size) refuse('sku', 'Another product has this SKU.');
    return { sku, type: PRODUCT_TYPES.find((known) => known === type) ?? 'simple' };
  }

  private async byIds(db: Queryable, ids: readonly string[]): Promise<StoredProduct[]> {
    const keys: string[] = [];
    for (const batch of inBatches(ids.map((id) => numericId(id)))) {
      const rows = await db.selectFrom('catalog_product').select('sku_key').where('product_id', 'in', batch).execute();
      keys.push(...rows.map((row) => row.sku_key));
    }
    return [...(await this.storage.bySkus(db, keys)).values()];
  }
}
