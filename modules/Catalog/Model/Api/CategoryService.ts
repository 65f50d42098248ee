import type { Input } from 'Vitrine_ServiceContract/Model/contract';
import { jsonText } from 'Vitrine_ServiceContract/Model/filter-sql';
import { invalidField } from 'Vitrine_ServiceContract/Model/ServiceError';
import { search } from 'Vitrine_ServiceContract/Model/search';
import { Database, inject, type Request, sql } from 'vitrine';
import { type CategoryRepositoryInterface, operations } from '../../Api/CategoryRepositoryInterface';
import CatalogTransaction from '../CatalogTransaction';
import type { CategoryData, CategoryValues } from '../Category';
import CategoryRepository from '../CategoryRepository';
import CategoryWriter from '../CategoryWriter';
import CategoryOutline from './CategoryOutline';
import { changedValues } from './category-values';
import { blameInput } from './refusals';
import { type Target, targetOf } from './scoped-values';

const MAX_LEVEL = 32;

function setValues(category: CategoryData, values: CategoryValues, { scope, storeCode }: Target): void {
  const view = category.stores?.[storeCode] ?? {};
  if (scope === 'store' && category.id) {
    category.stores = { ...category.stores, [storeCode]: { ...view, ...values } };
    return;
  }
  Object.assign(category, values);
  for (const field of Object.keys(values)) delete view[field as keyof CategoryValues];
}

export default class CategoryService implements CategoryRepositoryInterface {
  readonly operations = operations;
  private readonly db = inject(Database);
  private readonly categories = inject(CategoryRepository);
  private readonly catalog = inject(CatalogTransaction);
  private readonly writer = inject(CategoryWriter);

  async getTree(request: Request, { rootCategoryId, depth = MAX_LEVEL }: Input<typeof operations.getTree>) {
    const rows = await this.db
      .selectFrom('catalog_category_product')
      .select(['category_id', sql<number>`count(*)`.as('count')])
      .groupBy('category_id')
      .execute();
    const rootId = rootCategoryId ?? (await this.categories.getTree(request)).rootId ?? 0;
    return (await this.outline(request)).presentTree(
      rootId,
      depth,
      new Map(rows.map((row) => [row.category_id, row.count])),
    );
  }

  async get(request: Request, { categoryId }: Input<typeof operations.get>) {
    return (await this.outline(request)).present(categoryId);
  }

  async getList(request: Request, { searchCriteria }: Input<typeof operations.getList>) {
    const { storeCode } = targetOf(request);
    const value = (key: string) =>
      sql`coalesce(${jsonText(this.db, 'data', 'stores', storeCode || '-', key)}, ${jsonText(this.db, 'data', key)})`;
    const isOn = (key: string) => sql`case when ${value(key)} in ('0', 'false') then 0 else 1 end`;
    const results = await search(this.db.selectFrom('catalog_category').select('category_id'), searchCriteria, {
      entity_id: { type: 'number', column: 'category_id' },
      parent_id: { type: 'number', column: sql`coalesce(${value('parentId')}, '0')` },
      name: { type: 'text', column: value('name') },
      url_key: { type: 'text', column: value('urlKey') },
      is_active: { type: 'number', column: isOn('isActive') },
      include_in_menu: { type: 'number', column: isOn('isInMenu') },
    });
    const outline = await this.outline(request);
    return { ...results, items: results.items.map((row) => outline.present(row.category_id)) };
  }

  async save(request: Request, { category: input, categoryId = input.id }: Input<typeof operations.save>) {
    const target = targetOf(request);
    const { rootId } = await this.categories.getTree(request);
    const saving = this.catalog.run(async (change) => {
      const stored = await this.categories.loadData(change.transaction);
      const outline = new CategoryOutline(stored, target.storeCode);
      const current = categoryId ? outline.present(categoryId) : undefined;
      const category: CategoryData = stored.find(({ id }) => id === categoryId) ?? { name: '', parentId: rootId };
      if (input.parent_id !== undefined) category.parentId = input.parent_id || undefined;
      const ancestors = category.parentId ? outline.lineOf(category.parentId) : [];
      if (ancestors.some(({ id }) => id === categoryId))
        throw invalidField('parent_id', 'A category cannot be inside itself.');
      if (ancestors.length >= MAX_LEVEL) throw invalidField('parent_id', `A tree has at most ${MAX_LEVEL} levels.`);
      setValues(category, changedValues(input, current), target);
      return this.writer.save(change, category);
    });
    return this.get(request, { categoryId: await saving.catch(blameInput) });
  }

  async getAssignedProducts(request: Request, { categoryId }: Input<typeof operations.getAssignedProducts>) {
    await this.get(request, { categoryId });
    const rows = await this.db
      .selectFrom('catalog_category_product as member')
      .innerJoin('catalog_product as product', 'product.product_id', 'member.product_id')
      .select(['member.position', jsonText(this.db, 'product.data', 'sku').as('sku')])
      .where('member.category_id', '=', categoryId)
      .orderBy('member.position')
      .orderBy('member.product_id')
      .execute();
    return rows.map(({ sku, position }) => ({ sku: sku ?? '', position, category_id: String(categoryId) }));
  }

  private async outline(request: Request): Promise<CategoryOutline> {
    return new CategoryOutline(await this.categories.loadData(this.db), targetOf(request).storeCode);
  }
}
