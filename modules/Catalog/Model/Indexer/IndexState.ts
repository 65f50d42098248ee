import { argument, inject, insertRows, type Queryable, type Store, StoreManager } from 'vitrine';
import { ROOT_SETTING } from '../CategoryRepository';

/** Raise it with any change to what the indexes store. */
const FORMAT = 1;

const SETTINGS = [
  'catalog/seo/product_url_suffix',
  'catalog/seo/category_url_suffix',
  'cataloginventory/options/show_out_of_stock',
  ROOT_SETTING,
];

/** Remembers the stores and settings for which the indexes were built. */
export default class IndexState {
  private readonly stores = inject(StoreManager);
  /** A module whose indexer reads a setting names its path here. */
  private readonly paths = [...SETTINGS, ...Object.values(argument<Record<string, string>>('settings', {}))];

  async isCurrent(db: Queryable): Promise<boolean> {
    const rows = await db.selectFrom('catalog_index_state').selectAll().execute();
    return this.stores.all.every((store) =>
      rows.some((row) => row.store_code === store.code && row.settings === this.settingsOf(store)),
    );
  }

  async record(transaction: Queryable): Promise<void> {
    await transaction.deleteFrom('catalog_index_state').execute();
    const rows = this.stores.all.map((store) => ({ store_code: store.code, settings: this.settingsOf(store) }));
    await insertRows(transaction, 'catalog_index_state', rows);
  }

  private settingsOf(store: Store): string {
    return JSON.stringify([FORMAT, store.website, ...this.paths.map((path) => [path, store.config(path)])]);
  }
}
