import type { CategoryValues } from 'Magento_Catalog/Model/Category';
import CategoryRepository, { namePaths } from 'Magento_Catalog/Model/CategoryRepository';
import CategoryWriter from 'Magento_Catalog/Model/CategoryWriter';
import { inject, type Queryable, StoreManager } from 'vitrine';
import CategoryPaths, { categoryPath } from '../CategoryPaths';
import { type Codec, flag, image, integer, storeCode, text, verbatim } from '../Cell/codecs';
import type { FileKind } from '../FileKind';
import type ImportFile from '../ImportFile';
import type ImportRow from '../ImportRow';
import type ImportRun from '../ImportRun';

function column<Key extends keyof CategoryValues>(
  name: string,
  key: Key,
  codec: Codec<NonNullable<CategoryValues[Key]>>,
) {
  return {
    name,
    read: (row: ImportRow, values: CategoryValues): void => row.copy<CategoryValues, Key>(name, codec, values, key),
    write(values: CategoryValues): string {
      const value = values[key];
      return value === undefined ? '' : codec.format(value);
    },
  };
}

const COLUMNS = [
  column('name', 'name', text),
  column('url_key', 'urlKey', text),
  column('description', 'description', verbatim),
  column('image', 'image', image),
  column('position', 'position', integer),
  column('include_in_menu', 'isInMenu', flag),
  column('is_active', 'isActive', flag),
  column('is_anchor', 'isAnchor', flag),
  column('meta_title', 'metaTitle', text),
  column('meta_description', 'metaDescription', text),
];
const HEADER = ['category', 'store_view_code', ...COLUMNS.map(({ name }) => name)];

/** What a product file cannot say about categories: translations, descriptions, images and order. */
export default class Categories implements FileKind {
  readonly requiredColumns = ['category'];
  readonly foreignColumns = ['sku'];
  private readonly stores = inject(StoreManager);
  private readonly repository = inject(CategoryRepository);
  private readonly writer = inject(CategoryWriter);

  async import(file: ImportFile, run: ImportRun): Promise<string> {
    file.warnOfColumnsBesides(HEADER);
    const paths = new CategoryPaths(run, this.writer, await this.repository.loadData(run.transaction));
    const ids = new Set<number>();
    for await (const row of file.rows()) {
      const names = row.require('category', categoryPath);
      const store = row.read('store_view_code', storeCode(this.stores));
      if (!names || row.hasErrors) continue;
      const category = await paths.ensure(names, row, 'category');
      const { name } = category;
      const values: CategoryValues = store ? (category.stores?.[store] ?? {}) : category;
      if (store) category.stores = { ...category.stores, [store]: values };
      for (const { read } of COLUMNS) read(row, values);
      // Product files find a category by its default name, so a new one would make them create a twin.
      if (category.name?.toLowerCase() !== name.toLowerCase()) {
        row.error(
          'name',
          `The default name must be that of the path, "${name}".`,
          'Rename it in a row for a store view.',
        );
        category.name = name;
      }
      if (values.image) run.images.want('category', values.image, row);
      run.report.categoryPlaces.set(name.toLowerCase(), row.place);
      ids.add(await this.writer.save(run.change, category));
    }
    return `${ids.size} ${ids.size === 1 ? 'category' : 'categories'}`;
  }

  async *export(db: Queryable): AsyncGenerator<string[]> {
    yield HEADER;
    const categories = await this.repository.loadData(db);
    const paths = namePaths(categories);
    for (const category of categories) {
      const path = categoryPath.format(paths.get(category.id) ?? []);
      for (const [store, values] of Object.entries({ '': category, ...category.stores }))
        yield [path, store, ...COLUMNS.map(({ write }) => write(values))];
    }
  }
}
