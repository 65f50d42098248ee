import type BasePriceText from '../Model/BasePriceText';
import { type CartItem, pricedItems } from '../Model/cart-item';
import AbstractBasePrice, { type Shown } from './AbstractBasePrice';

/** In a cart row, for the variable `item`. */
export default class CartBasePrice extends AbstractBasePrice {
  protected get place(): string {
    return 'cart';
  }

  protected describe(text: BasePriceText): Shown {
    return { lines: text.lines(pricedItems((this.variables.item as CartItem | undefined) ?? {})) };
  }
}
