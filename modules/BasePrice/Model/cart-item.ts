import type Product from 'Magento_Catalog/Model/Product';
import type { Decimal } from 'Magento_Directory/Model/decimal';
import type { Priced } from './BasePriceText';

/** As much of a cart item as the base price needs. */
export interface CartItem {
  readonly product?: Product;
  readonly variant?: Product;
  readonly shownPrice?: Decimal;
  readonly problem?: unknown;
}

export function pricedItems({ product, variant, shownPrice: price, problem }: CartItem): Priced[] {
  return product && price && !problem ? [{ product: variant ?? product, parent: variant && product, price }] : [];
}
