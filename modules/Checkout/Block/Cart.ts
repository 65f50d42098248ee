import type Quote from 'Magento_Quote/Model/Quote';
import { inject } from 'vitrine';
import CartModel from '../Model/Cart';
import Price from './Cart/Price';

/** Any part of a page that shows the visitor's cart. Declare it with `cacheable="false"` or below such a block. */
export default class Cart extends Price {
  private readonly cart = inject(CartModel);
  quote?: Quote;

  override async load(): Promise<void> {
    this.quote = await this.cart.getQuote(this.request);
  }
}
