import Form from 'Magento_Customer/Block/Form';
import Currency from 'Magento_Directory/Model/Currency';
import type { DecimalSource } from 'Magento_Directory/Model/decimal';
import type Quote from 'Magento_Quote/Model/Quote';
import { inject } from 'vitrine';
import Cart from '../Model/Cart';

/** A form about the visitor's cart. */
export default class CartForm extends Form {
  private readonly cart = inject(Cart);
  quote?: Quote;

  override async load(): Promise<void> {
    this.quote = await this.cart.getQuote(this.request);
  }

  formatPrice(amount: DecimalSource): string {
    return Currency.of(this.request.store).format(amount);
  }
}
