import type Quote from 'Magento_Quote/Model/Quote';
import Method from './Method';

/** For an order that costs nothing. */
export default class Free extends Method {
  override isAvailable(quote: Quote): boolean {
    return quote.grandTotal.eq(0);
  }
}
