import type { Priced } from '../Model/BasePriceText';
import { type CartItem, pricedItems } from '../Model/cart-item';
import AbstractBasePrice from './AbstractBasePrice';

/** In a cart row, for the variable `item`. */
export default class CartBasePrice extends AbstractBasePrice {
  protected get place(): string {
    return 'cart';
  }

  protected getItems(): readonly Priced[] {
    return pricedItems((this.variables.item as CartItem | undefined) ?? {});
  }
}
