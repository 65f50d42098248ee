import { noSuchEntity } from 'Vitrine_ServiceContract/Model/ServiceError';
import { toCustomAttributes } from '../../Api/Data/attributes';
import type { CategoryOutput, CategoryTreeOutput } from '../../Api/Data/category';
import type { StoredCategory } from '../CategoryRepository';

/** The custom attributes that are plain text, with their fields. */
export const CATEGORY_TEXTS = {
  url_key: 'urlKey',
  description: 'description',
  image: 'image',
  meta_title: 'metaTitle',
  meta_description: 'metaDescription',
} as const;

const LAST = Number.MAX_SAFE_INTEGER;

/** Every category, active or not, with one store's values, in Magento's shapes. */
export default class CategoryOutline {
  private readonly byId = new Map<number, StoredCategory>();
  private readonly byParent = new Map<number | undefined, StoredCategory[]>();

  constructor(stored: readonly StoredCategory[], storeCode: string) {
    const viewed = stored.map((category) => ({ ...category, ...category.stores?.[storeCode] }));
    for (const category of viewed.sort((a, b) => (a.position ?? LAST) - (b.position ?? LAST))) {
      this.byId.set(category.id, category);
      this.byParent.set(category.parentId, [...this.childrenOf(category.parentId), category]);
    }
  }

  /** From the root down to the category itself. */
  lineOf(id: number): StoredCategory[] {
    const category = this.byId.get(id);
    if (!category) throw noSuchEntity('id', id);
    return [...(category.parentId === undefined ? [] : this.lineOf(category.parentId)), category];
  }

  present(id: number): CategoryOutput {
    const line = this.lineOf(id);
    const category = line.at(-1) as StoredCategory;
    const children = this.childrenOf(id);
    const path = line.map((step) => step.id).join('/');
    return {
      ...this.nodeOf(category),
      children: children.map((child) => child.id).join(','),
      path,
      available_sort_by: [],
      include_in_menu: category.isInMenu ?? true,
      custom_attributes: toCustomAttributes({
        ...Object.fromEntries(Object.entries(CATEGORY_TEXTS).map(([code, field]) => [code, category[field]])),
        is_anchor: category.isAnchor === false ? '0' : '1',
        url_path: line
          .slice(1)
          .map(({ urlKey }) => urlKey)
          .join('/'),
        children_count: String(children.length),
      }),
    };
  }

  presentTree(id: number, depth: number, counts: ReadonlyMap<number, number>): CategoryTreeOutput {
    return {
      ...this.nodeOf(this.lineOf(id).at(-1) as StoredCategory),
      product_count: counts.get(id) ?? 0,
      children_data: depth > 0 ? this.childrenOf(id).map((child) => this.presentTree(child.id, depth - 1, counts)) : [],
    };
  }

  private childrenOf(id: number | undefined): StoredCategory[] {
    return this.byParent.get(id) ?? [];
  }

  private nodeOf(category: StoredCategory) {
    const { id, parentId, name, isActive = true } = category;
    const position = category.position ?? this.childrenOf(parentId).indexOf(category) + 1;
    return { id, parent_id: parentId ?? 0, name, is_active: isActive, position, level: this.lineOf(id).length };
  }
}
