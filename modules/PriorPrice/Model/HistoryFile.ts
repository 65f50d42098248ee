import { PRODUCTS_TAG } from 'Magento_Catalog/Model/cache-tags';
import { skuKey } from 'Magento_Catalog/Model/Product/data';
import ProductWriter from 'Magento_Catalog/Model/ProductWriter';
import { amount, date, storeCode, text } from 'Magento_CatalogImportExport/Model/Cell/codecs';
import type { FileKind } from 'Magento_CatalogImportExport/Model/FileKind';
import type ImportFile from 'Magento_CatalogImportExport/Model/ImportFile';
import type ImportRow from 'Magento_CatalogImportExport/Model/ImportRow';
import type ImportRun from 'Magento_CatalogImportExport/Model/ImportRun';
import { localDateAt, startOf } from 'Magento_Directory/Model/store-time';
import { inject, type Queryable, StoreManager } from 'vitrine';
import { IMPORTED, readHistory } from './history';

const REQUIRED = ['sku', 'from_date', 'past_price'];

/** The prices from before the shop's own records begin. Each holds until the next. */
export default class HistoryFile implements FileKind {
  readonly requiredColumns = REQUIRED;
  private readonly stores = inject(StoreManager);
  private readonly products = inject(ProductWriter);

  async import(file: ImportFile, { change, transaction }: ImportRun): Promise<string> {
    file.warnOfColumnsBesides([...REQUIRED, 'store_view_code']);
    let count = 0;
    for await (const batch of file.batches()) {
      const products = await this.products.load(
        change,
        batch.map((row) => text.parse(row.raw('sku'), file)),
      );
      for (const row of batch) {
        const sku = row.require('sku', text);
        const product = products.get(skuKey(sku ?? ''));
        if (sku && !product) row.error('sku', `There is no product "${sku}".`);
        else if (product?.type === 'configurable' || product?.type === 'grouped')
          row.error('sku', `"${sku}" has no price of its own.`, 'Give the past prices of its children.');
        else if (product) await this.write(row, product.id, transaction);
        count++;
      }
    }
    change.tags.add(PRODUCTS_TAG);
    return `${count} past ${count === 1 ? 'price' : 'prices'}`;
  }

  private async write(row: ImportRow, productId: number, transaction: Queryable): Promise<void> {
    const code = row.read('store_view_code', storeCode(this.stores));
    const from = row.require('from_date', date);
    const price = row.require('past_price', amount);
    if (row.hasErrors || !from || !price) return;
    const store = code ? this.stores.get(code) : this.stores.default;
    const recorded = (await readHistory(transaction, store, [productId])).find((known) => known.owner_id !== IMPORTED);
    const limit = Math.min(recorded?.valid_from ?? Date.now(), Date.now());
    const validFrom = startOf(from, store.timeZone);
    if (validFrom >= limit)
      return row.error(
        'from_date',
        `The shop's own record begins ${localDateAt(limit, store.timeZone)}; a past price must be older.`,
      );
    await transaction
      .insertInto('price_history')
      .values({ product_id: productId, store_code: store.code, owner_id: IMPORTED, valid_from: validFrom, price })
      .onConflict((conflict) =>
        conflict.columns(['product_id', 'store_code', 'owner_id', 'valid_from']).doUpdateSet({ price }),
      )
      .execute();
  }
}
