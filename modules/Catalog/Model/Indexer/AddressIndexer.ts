import UrlRewriteStorage, {
  type AddressConflict,
  type EntityAddress,
} from 'Magento_UrlRewrite/Model/UrlRewriteStorage';
import { inject, type Queryable, type Store } from 'vitrine';
import type CatalogChange from '../CatalogChange';
import type { CategoryTree } from '../Category';
import InvalidValueError, { type Problem } from '../InvalidValueError';
import type { ProductNode } from '../Product/graph';
import { categoryPath, productPath } from '../url-paths';

interface Postponed {
  readonly store: Store;
  readonly entityType: string;
  readonly address: AddressConflict;
}

const MAX_PROBLEMS = 100;

/** Keeps the URL rewrites of products and categories. */
export default class AddressIndexer {
  private readonly rewrites = inject(UrlRewriteStorage);

  async updateCategories(change: CatalogChange, store: Store, tree: CategoryTree): Promise<void> {
    const all = await change.transaction.selectFrom('catalog_category').select('category_id').execute();
    const addresses = all.map(({ category_id: id }) => {
      const category = tree.byId.get(id);
      const requestPath = category && categoryPath(store, category.urlPath);
      return { entityId: id, requestPath, targetPath: `catalog/category/view/id/${id}` };
    });
    await this.assign(change, store, 'category', addresses);
  }

  /** A disabled product keeps its address, and with it the redirects from its former ones. */
  async updateProducts(change: CatalogChange, store: Store, nodes: readonly ProductNode[]): Promise<void> {
    const addresses = nodes.map(({ id, data }) => {
      const hasPage = data.visibility !== 'none' && data.websites?.includes(store.website);
      const requestPath = hasPage ? productPath(store, data.urlKey ?? '') : undefined;
      return { entityId: id, requestPath, targetPath: `catalog/product/view/id/${id}` };
    });
    await this.assign(change, store, 'product', addresses);
  }

  /** By now every entity has left its former address, so one that is still taken is wanted twice. */
  async settleConflicts(change: CatalogChange): Promise<void> {
    const { transaction } = change;
    const problems: Problem[] = [];
    for (const { store, entityType, address } of this.postponed(change)) {
      const [conflict] = await this.rewrites.assign(transaction, store, entityType, [address]);
      if (!conflict) continue;
      const subject = await this.nameOf(transaction, entityType, address.entityId);
      const holder = await this.nameOf(transaction, conflict.heldBy.entityType, conflict.heldBy.entityId);
      const message =
        `The ${entityType} "${subject}" and the ${conflict.heldBy.entityType} "${holder}" ` +
        `would both be at /${address.requestPath} in the store "${store.code}".`;
      problems.push({
        subjects: [subject, holder],
        field: 'urlKey',
        message,
        remedy: 'Give one of them another URL key.',
      });
      if (problems.length === MAX_PROBLEMS) break;
    }
    if (problems.length) throw new InvalidValueError(problems);
  }

  private postponed(change: CatalogChange): Postponed[] {
    return change.once(this, (): Postponed[] => []);
  }

  private async assign(change: CatalogChange, store: Store, entityType: string, addresses: EntityAddress[]) {
    for (const address of await this.rewrites.assign(change.transaction, store, entityType, addresses))
      this.postponed(change).push({ store, entityType, address });
  }

  private async nameOf(db: Queryable, entityType: string, id: number): Promise<string> {
    if (entityType !== 'product' && entityType !== 'category') return String(id);
    const query =
      entityType === 'product'
        ? db.selectFrom('catalog_product').select('data').where('product_id', '=', id)
        : db.selectFrom('catalog_category').select('data').where('category_id', '=', id);
    const { sku, name } = JSON.parse((await query.executeTakeFirstOrThrow()).data);
    return sku ?? name;
  }
}
