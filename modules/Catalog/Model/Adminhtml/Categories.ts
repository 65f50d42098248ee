import {
  type FormProvider,
  type GridProvider,
  numericId,
  type Row,
  type Submission,
} from 'Vitrine_ServiceContract/Model/admin';
import { readProperties, refuse, scopeIn, writeProperties } from 'Vitrine_ServiceContract/Model/admin-values';
import { Database, inject, type Request, sql } from 'vitrine';
import CategoryOutline from '../Api/CategoryOutline';
import { blameInput } from '../Api/refusals';
import type CatalogChange from '../CatalogChange';
import { TransactionContext } from '../CatalogReader';
import CatalogTransaction from '../CatalogTransaction';
import type { CategoryData, CategoryValues } from '../Category';
import CategoryDeleter from '../CategoryDeleter';
import CategoryRepository from '../CategoryRepository';
import CategoryWriter from '../CategoryWriter';
import CategoryOptions from './CategoryOptions';

const MAX_LEVELS = 20;
const PROPERTIES = {
  texts: ['name', 'urlKey', 'description', 'image', 'metaTitle', 'metaDescription'],
  flags: ['isActive', 'isInMenu', 'isAnchor'],
};

export default class Categories implements GridProvider, FormProvider {
  private readonly db = inject(Database);
  private readonly options = inject(CategoryOptions);
  private readonly categories = inject(CategoryRepository);
  private readonly catalog = inject(CatalogTransaction);
  private readonly writer = inject(CategoryWriter);
  private readonly deleter = inject(CategoryDeleter);

  async getAll(): Promise<Row[]> {
    const members = this.db.selectFrom('catalog_category_product').groupBy('category_id');
    const rows = await members.select(['category_id', sql<number>`count(*)`.as('count')]).execute();
    const counts = new Map(rows.map((row) => [row.category_id, row.count]));
    return (await this.options.branches()).map(({ category, depth }) => {
      const { id, position = null } = category;
      return { ...readProperties(category, PROPERTIES), id, position, depth, products: counts.get(id) ?? 0 };
    });
  }

  async load(request: Request, id: string, store?: string): Promise<Row | undefined> {
    const category = (await this.categories.loadData(this.db)).find((one) => one.id === numericId(id));
    if (!category) return undefined;
    if (store) return readProperties(category.stores?.[store] ?? {}, PROPERTIES, true);
    const { rootId, byId } = await this.categories.getTree(request);
    const { parentId, position } = category;
    return {
      ...readProperties(category, PROPERTIES),
      position,
      parentId: parentId === rootId ? '' : parentId,
      isRoot: parentId === undefined,
      storefront_url: byId.get(category.id)?.url,
    };
  }

  save(request: Request, { id, store, changes }: Submission): Promise<number> {
    const saving = this.catalog.run(async (change) => {
      const stored = await this.categories.loadData(change.transaction);
      const category: CategoryData | undefined = id ? stored.find((one) => one.id === numericId(id)) : { name: '' };
      if (!category) refuse(undefined, 'That is no longer possible.');
      writeProperties(scopeIn<CategoryValues>(category, store), PROPERTIES, changes);
      if (changes.position !== undefined) category.position = changes.position ? Number(changes.position) : undefined;
      if (changes.parentId) {
        const ancestors = new CategoryOutline(stored, '').lineOf(numericId(changes.parentId));
        if (ancestors.some((one) => one.id === category.id)) refuse('parentId', 'A category cannot be inside itself.');
        if (ancestors.length >= MAX_LEVELS)
          refuse('parentId', 'A tree has at most %count levels.', { count: MAX_LEVELS });
        category.parentId = numericId(changes.parentId);
      } else if (changes.parentId === '') category.parentId = await this.rootId(request, change);
      return this.writer.save(change, category);
    });
    return saving.catch(blameInput);
  }

  delete(_request: Request, ids: readonly string[]): Promise<number> {
    const numbers = ids.map((id) => numericId(id));
    return this.catalog.run((change) => this.deleter.delete(change, numbers)).catch(blameInput);
  }

  private async rootId({ store }: Request, change: CatalogChange): Promise<number> {
    const { rootId } = await this.categories.getTree(new TransactionContext(store, change.transaction));
    return rootId ?? this.writer.save(change, { name: 'Default Category' });
  }
}
