import CatalogTransaction from 'Magento_Catalog/Model/CatalogTransaction';
import { productTag } from 'Magento_Catalog/Model/cache-tags';
import { skuKey } from 'Magento_Catalog/Model/Product/data';
import { stockOf } from 'Magento_Catalog/Model/Product/stock';
import ProductStorage, { type StoredProduct } from 'Magento_Catalog/Model/ProductStorage';
import { type Decimal, decimal, ZERO } from 'Magento_Directory/Model/decimal';
import CartError from 'Magento_Quote/Model/CartError';
import { Cache, inBatches, inject, type Queryable } from 'vitrine';
import type { DraftItem } from './Order';

type Portion = Iterable<readonly [DraftItem, Decimal]>;

interface Movement {
  readonly product: StoredProduct;
  readonly name: string;
  readonly qty: Decimal;
}

const isCounted = ({ qty, managesStock }: StoredProduct): boolean => qty !== undefined && managesStock !== false;

/** Moves stock. Transactions run one at a time, so what is read in one is still true when it writes. */
export default class Stock {
  private readonly storage = inject(ProductStorage);
  private readonly catalog = inject(CatalogTransaction);
  private readonly cache = inject(Cache);

  /** All of it, or a `CartError`. */
  async take(transaction: Queryable, items: readonly DraftItem[]): Promise<void> {
    const portion = items.map((item) => [item, decimal(item.qty)] as const);
    const movements = await this.movementsOf(transaction, portion, ({ name }) => {
      throw new CartError('%1 is no longer available.', name);
    });
    for (const { product, name, qty } of movements) {
      const { isInStock, availableQty } = stockOf(product);
      if (!isInStock) throw new CartError('%1 is out of stock.', name);
      if (availableQty !== undefined && qty.gt(availableQty))
        throw new CartError('%1: only %2 in stock.', name, availableQty);
    }
    await this.write(transaction, movements, -1);
  }

  /** Products that have been deleted since are passed over. */
  async giveBack(transaction: Queryable, portion: Portion): Promise<void> {
    await this.write(transaction, await this.movementsOf(transaction, [...portion]), 1);
  }

  private async movementsOf(
    transaction: Queryable,
    portion: readonly (readonly [DraftItem, Decimal])[],
    onMissing?: (item: DraftItem) => void,
  ): Promise<Movement[]> {
    const skus = portion.flatMap(([item]) => item.stockUses.map(({ sku }) => sku));
    const products = await this.storage.bySkus(transaction, skus);
    const movements = new Map<StoredProduct, Movement>();
    for (const [item, count] of portion) {
      for (const use of item.stockUses) {
        const product = products.get(skuKey(use.sku));
        if (!product) {
          onMissing?.(item);
          continue;
        }
        const qty = (movements.get(product)?.qty ?? ZERO).plus(count.times(use.qty).div(item.qty));
        movements.set(product, { product, name: item.name, qty });
      }
    }
    return [...movements.values()];
  }

  // Past ProductWriter: a sale is no edit, and must not run the observers that rewrite a product on each save.
  private async write(transaction: Queryable, movements: readonly Movement[], sign: 1 | -1): Promise<void> {
    const counted = movements.filter(({ product }) => isCounted(product));
    if (!counted.length) return;
    const flipped: number[] = [];
    const products = counted.map(({ product, qty }) => {
      const changed = {
        ...product,
        qty: qty
          .times(sign)
          .plus(product.qty ?? 0)
          .toFixed(),
      };
      if (stockOf(changed).isInStock !== stockOf(product).isInStock) flipped.push(product.id);
      return changed;
    });
    await this.storage.write(transaction, products);
    await this.cache.invalidate((await this.withParents(transaction, products)).map(productTag), transaction);
    // Listings know only whether a product is in stock, so most sales leave the indexes alone.
    if (flipped.length)
      await this.catalog.run(async ({ productIds }) => {
        for (const id of flipped) productIds.add(id);
      }, transaction);
  }

  private async withParents(db: Queryable, products: readonly StoredProduct[]): Promise<number[]> {
    const ids = products.map(({ id }) => id);
    const links = db.selectFrom('catalog_product_link').select('product_id').where('is_child', '=', 1);
    for (const keys of inBatches(products.map(({ sku }) => skuKey(sku))))
      for (const { product_id } of await links.where('linked_sku_key', 'in', keys).execute()) ids.push(product_id);
    return ids;
  }
}
