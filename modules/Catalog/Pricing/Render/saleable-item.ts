import type PriceBook from '../../Model/Pricing/PriceBook';
import type Product from '../../Model/Product';

/** A product with the getters that ported price templates call. They give numbers, which templates can compare. */
export interface SaleableItem extends Product {
  getId(): number;
  getMinPrice(): number;
  getMaxPrice(): number;
}

const products = new WeakMap<Product, Product>();

export function saleableItem(product: Product, prices: PriceBook): SaleableItem {
  const item: SaleableItem = Object.assign(Object.create(product), {
    getId: () => product.id,
    getMinPrice: () => prices.range(product).min.final.value.toNumber(),
    getMaxPrice: () => prices.range(product).max.final.value.toNumber(),
  });
  products.set(item, product);
  return item;
}

/** The shared product, by which prices are remembered. */
export const productOf = (item: Product): Product => products.get(item) ?? item;
