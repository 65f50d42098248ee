import { groupIdOf } from 'Magento_Customer/Model/GroupRepository';
import { type Context, Database, inject } from 'vitrine';
import CatalogReader, { TransactionContext } from '../../CatalogReader';
import { PRODUCTS_TAG } from '../../cache-tags';
import Pricing from '../Pricing';
import PriceIndexer from './PriceIndexer';

/** Builds the price index again on first use after a setting or a plugin has changed prices. */
export default class CurrentPriceIndex {
  private readonly db = inject(Database);
  private readonly reader = inject(CatalogReader);
  private readonly pricing = inject(Pricing);
  private readonly indexer = inject(PriceIndexer);

  /** Gives the id of the group whose rows to read. */
  ensure(context: Context, groupId = groupIdOf(context)): Promise<number> {
    return this.reader.remember(context, `catalog_price_index_${groupId}`, async (own) => {
      own.dependencies.tag(PRODUCTS_TAG);
      const prices = await this.pricing.prepare(own, groupId);
      const { id } = prices.group;
      if (own instanceof TransactionContext) return id;
      let validTo = await this.indexer.validTo(this.db, prices);
      if (!validTo) {
        await this.db.transaction().execute((transaction) => this.indexer.update(transaction, own.store, id, []));
        validTo = await this.indexer.validTo(this.db, prices);
      }
      if (validTo) own.dependencies.expireAt(validTo);
      return id;
    });
  }
}
