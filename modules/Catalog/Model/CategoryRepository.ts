import { type Context, Html, inject, type Queryable, type Store } from 'vitrine';
import CatalogReader from './CatalogReader';
import type Category from './Category';
import type { CategoryData, CategoryTree } from './Category';
import { CATEGORIES_TAG } from './cache-tags';
import MediaFolder from './MediaFolder';
import { categoryPath } from './url-paths';

export type StoredCategory = CategoryData & { id: number };

/** Names the root category of a store. Without it, a store has the oldest root. */
export const ROOT_SETTING = 'catalog/navigation/root_category';

const LAST = Number.MAX_SAFE_INTEGER;

export default class CategoryRepository {
  private readonly reader = inject(CatalogReader);
  private readonly media = inject(MediaFolder);

  getTree(context: Context): Promise<CategoryTree> {
    return this.reader.remember(context, 'catalog_categories', async (own) => {
      own.dependencies.tag(CATEGORIES_TAG);
      return this.buildTree(await this.loadData(this.reader.db(own)), own.store);
    });
  }

  async getById(context: Context, id: number): Promise<Category | undefined> {
    return (await this.getTree(context)).byId.get(id);
  }

  /** The id of every category, active or not, by its path of default names: `Default Category/Women/Tops`. */
  getIdsByPath(context: Context): Promise<ReadonlyMap<string, number>> {
    return this.reader.remember(context, 'catalog_category_paths', async (own) => {
      own.dependencies.tag(CATEGORIES_TAG);
      const names = namePaths(await this.loadData(this.reader.db(own)));
      return new Map([...names].map(([id, path]) => [path.join('/'), id]));
    });
  }

  /** The stored values, oldest first, to change and give to `CategoryWriter`. */
  async loadData(db: Queryable): Promise<StoredCategory[]> {
    const rows = await db.selectFrom('catalog_category').selectAll().orderBy('category_id').execute();
    return rows.map((row) => ({ ...JSON.parse(row.data), id: row.category_id }));
  }

  private buildTree(stored: readonly StoredCategory[], store: Store): CategoryTree {
    const byParent = new Map<number | undefined, StoredCategory[]>();
    for (const category of stored) {
      const siblings = byParent.get(category.parentId) ?? [];
      siblings.push({ ...category, ...category.stores?.[store.code] });
      byParent.set(category.parentId, siblings);
    }
    const byId = new Map<number, Category>();
    const branch = (parentId: number, ancestors: readonly Category[]): Category[] =>
      (byParent.get(parentId) ?? [])
        .filter((data) => data.isActive !== false)
        .sort((a, b) => (a.position ?? LAST) - (b.position ?? LAST))
        .map((data, index) => {
          const category = { ...this.resolve(data, store, ancestors), position: index + 1, children: [] as Category[] };
          byId.set(data.id, category);
          category.children = branch(data.id, [...ancestors, category]);
          return Object.freeze(category);
        });
    const roots = stored.filter(({ parentId }) => parentId === undefined);
    const root = roots.find(({ name }) => name === store.config(ROOT_SETTING)) ?? roots[0];
    return { rootId: root?.id, topLevel: root ? branch(root.id, []) : [], byId };
  }

  private resolve(data: StoredCategory, store: Store, ancestors: readonly Category[]) {
    const { id, parentId, name, urlKey = '', metaTitle, metaDescription, isInMenu = true, isAnchor = true } = data;
    const urlPath = [...ancestors.map((ancestor) => ancestor.urlKey), urlKey].join('/');
    const path = `catalog/category${data.image}`;
    return {
      id,
      parentId,
      ancestors,
      name,
      urlKey,
      urlPath,
      url: store.url('', { _direct: categoryPath(store, urlPath) }),
      description: new Html(data.description ?? ''),
      image: data.image && this.media.has(path) ? { path, url: store.mediaUrl(path) } : undefined,
      metaTitle,
      metaDescription,
      isInMenu,
      isAnchor,
    };
  }
}

/** The default names from the root down, by category id. */
export function namePaths(categories: readonly StoredCategory[]): Map<number, string[]> {
  const byId = new Map(categories.map((category) => [category.id, category]));
  const pathOf = (category?: StoredCategory): string[] =>
    category ? [...pathOf(byId.get(category.parentId ?? 0)), category.name] : [];
  return new Map(categories.map((category) => [category.id, pathOf(category)]));
}
