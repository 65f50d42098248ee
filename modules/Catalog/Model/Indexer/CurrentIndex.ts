import { type Context, inject, ObjectManager } from 'vitrine';
import CatalogReader, { TransactionContext } from '../CatalogReader';
import type CatalogTransaction from '../CatalogTransaction';
import IndexState from './IndexState';

/** Rebuilds the indexes on first use after a store is added or a setting that shapes them changes. */
export default class CurrentIndex {
  private readonly reader = inject(CatalogReader);
  private readonly state = inject(IndexState);
  private readonly objects = inject(ObjectManager);

  async ensure(context: Context): Promise<void> {
    if (context instanceof TransactionContext) return;
    await this.reader.remember(context, 'catalog_index_state', async (own) => {
      if (await this.state.isCurrent(this.reader.db(own))) return;
      // By name, so that a server loads the writing side only if it needs it. Even an empty change updates the indexes.
      await this.objects.get<CatalogTransaction>('Magento\\Catalog\\Model\\CatalogTransaction').run(async () => {});
    });
  }
}
