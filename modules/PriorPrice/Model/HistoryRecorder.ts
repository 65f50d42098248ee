import type { PriceIndexAfter } from 'Magento_Catalog/Model/Pricing/Index/PriceIndexer';
import type PriceBook from 'Magento_Catalog/Model/Pricing/PriceBook';
import { timeline } from 'Magento_Catalog/Model/Pricing/timeline';
import type Product from 'Magento_Catalog/Model/Product';
import type { Decimal } from 'Magento_Directory/Model/decimal';
import { inBatches, insertRows, type Observer } from 'vitrine';
import { type HistoryRow, readHistory } from './history';

interface Subject {
  readonly product: Product;
  readonly owner: Product;
}

const keyOf = (productId: number, ownerId: number): string => `${productId} ${ownerId}`;

function subjectsOf(product: Product): Subject[] {
  if (product.configurable) return product.children.map((variant) => ({ product: variant, owner: product }));
  return (product.groupedItems ? product.children : [product]).map((item) => ({ product: item, owner: item }));
}

/** A bundle's history is that of its cheapest configuration. */
function priceOf({ product, owner }: Subject, prices: PriceBook): Decimal {
  if (product.bundle) return prices.range(product).min.final.entered;
  return prices.unit(product, 1, owner === product ? undefined : owner).final;
}

/** Writes down each change of price, in every store. Scheduled prices are written ahead, and replaced if plans change. */
export default class HistoryRecorder implements Observer<PriceIndexAfter> {
  async execute({ products, prices, transaction }: PriceIndexAfter): Promise<void> {
    const { store, now } = prices.context;
    const subjects = new Map(
      products.flatMap(subjectsOf).map((subject) => [keyOf(subject.product.id, subject.owner.id), subject]),
    );
    for (const batch of inBatches([...subjects], 1000)) {
      const present = new Map<string, string>();
      const planned = new Set<string>();
      for (const row of await readHistory(
        transaction,
        store,
        batch.map(([, { product }]) => product.id),
      )) {
        const key = keyOf(row.product_id, row.owner_id);
        if (row.valid_from < Number(now)) present.set(key, row.price);
        else planned.add(key);
      }

      const rows: HistoryRow[] = [];
      for (const [key, subject] of batch) {
        const identity = { product_id: subject.product.id, store_code: store.code, owner_id: subject.owner.id };
        if (planned.has(key)) {
          const own = transaction.deleteFrom('price_history').where(({ and }) => and(identity));
          await own.where('valid_from', '>=', Number(now)).execute();
        }
        let last = present.get(key);
        for (const { from, value: price } of timeline(prices, (at) => priceOf(subject, at).toFixed())) {
          if (price !== last) rows.push({ ...identity, valid_from: from, price });
          last = price;
        }
      }
      await insertRows(transaction, 'price_history', rows);
    }
  }
}
