import { inject } from 'vitrine';
import type CatalogChange from './CatalogChange';
import type { CategoryData } from './Category';
import DescriptionSanitizer from './DescriptionSanitizer';
import InvalidValueError from './InvalidValueError';
import { cleanUrlKey, toUrlKey } from './url-paths';

/** What decides where products are listed. */
const listingRules = (category: CategoryData): string =>
  JSON.stringify([
    category.parentId,
    ...[['', category] as const, ...Object.entries(category.stores ?? {})]
      .filter(([, values]) => values.isActive !== undefined || values.isAnchor !== undefined)
      .map(([code, values]) => [code, values.isActive, values.isAnchor]),
  ]);

export default class CategoryWriter {
  private readonly sanitizer = inject(DescriptionSanitizer);

  /** Returns the category's id, and notes it on a new category. */
  async save(change: CatalogChange, category: CategoryData): Promise<number> {
    if (!category.name)
      throw new InvalidValueError([{ subjects: [], field: 'name', message: 'A category needs a name.' }]);
    for (const values of [category, ...Object.values(category.stores ?? {})]) {
      values.description &&= this.sanitizer.sanitize(values.description);
      values.urlKey &&= cleanUrlKey(values.urlKey) || undefined;
    }
    category.urlKey ||= toUrlKey(category.name) || 'category';
    const { transaction } = change;
    const { id, ...values } = category;
    const data = JSON.stringify(values);
    if (id === undefined) {
      const insert = transaction.insertInto('catalog_category').values({ data }).returning('category_id');
      category.id = (await insert.executeTakeFirstOrThrow()).category_id;
      change.hasChangedCategories = true;
      return category.id;
    }
    const row = transaction.selectFrom('catalog_category').select('data').where('category_id', '=', id);
    const before = (await row.executeTakeFirstOrThrow()).data;
    if (before === data) return id;
    change.hasChangedCategories = true;
    if (listingRules(JSON.parse(before)) !== listingRules(category)) change.needsFullIndex = true;
    await transaction.updateTable('catalog_category').set({ data }).where('category_id', '=', id).execute();
    return id;
  }
}
