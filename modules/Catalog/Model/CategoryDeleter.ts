import UrlRewriteStorage from 'Magento_UrlRewrite/Model/UrlRewriteStorage';
import { EventManager, inject, type Queryable, StoreManager } from 'vitrine';
import type CatalogChange from './CatalogChange';
import CategoryRepository from './CategoryRepository';
import InvalidValueError from './InvalidValueError';
import ProductWriter from './ProductWriter';

/** The data of `catalog_category_delete_before`. An observer refuses by throwing. */
export interface CategoryDeleteBefore {
  readonly categoryIds: readonly number[];
  readonly transaction: Queryable;
}

/** Deletes categories with their addresses; their products stay. Call it within `CatalogTransaction.run`. */
export default class CategoryDeleter {
  private readonly categories = inject(CategoryRepository);
  private readonly products = inject(ProductWriter);
  private readonly rewrites = inject(UrlRewriteStorage);
  private readonly stores = inject(StoreManager);
  private readonly events = inject(EventManager);

  /** Gives how many existed. A category's subcategories must go with it, or be moved first. */
  async delete(change: CatalogChange, ids: readonly number[]): Promise<number> {
    const { transaction } = change;
    const all = await this.categories.loadData(transaction);
    const categoryIds = all.map(({ id }) => id).filter((id) => ids.includes(id));
    if (!categoryIds.length) return 0;
    const orphan = all.find(({ id, parentId = 0 }) => categoryIds.includes(parentId) && !categoryIds.includes(id));
    if (orphan) {
      const message = `The subcategory "${orphan.name}" would have no parent. Move it, or delete it too.`;
      throw new InvalidValueError([{ subjects: [orphan.name], field: 'parentId', message }]);
    }
    const data = { categoryIds, transaction } satisfies CategoryDeleteBefore;
    await this.events.dispatch('catalog_category_delete_before', data);
    await this.takeProductsOut(change, categoryIds);
    const addresses = categoryIds.map((entityId) => ({ entityId, targetPath: '' }));
    for (const store of this.stores.all) await this.rewrites.assign(transaction, store, 'category', addresses);
    await transaction.deleteFrom('catalog_category').where('category_id', 'in', categoryIds).execute();
    change.hasChangedCategories = true;
    return categoryIds.length;
  }

  private async takeProductsOut(change: CatalogChange, ids: readonly number[]): Promise<void> {
    const rows = await change.transaction
      .selectFrom('catalog_category_product as member')
      .innerJoin('catalog_product as product', 'product.product_id', 'member.product_id')
      .select('product.sku_key')
      .distinct()
      .where('member.category_id', 'in', ids)
      .execute();
    const keys = rows.map((row) => row.sku_key);
    const members = [...(await this.products.load(change, keys)).values()];
    for (const product of members) {
      const { categoryIds = [], categoryPositions } = product;
      const stays = (_: number, index: number): boolean => !ids.includes(categoryIds[index] ?? 0);
      product.categoryIds = categoryIds.filter(stays);
      product.categoryPositions = categoryPositions?.filter(stays);
    }
    await this.products.save(change, members);
  }
}
