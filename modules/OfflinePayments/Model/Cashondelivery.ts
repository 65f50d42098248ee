import Method from 'Magento_Payment/Model/Method';
import type Quote from 'Magento_Quote/Model/Quote';

/** Only where something is delivered. */
export default class Cashondelivery extends Method {
  override isAvailable(quote: Quote): boolean | Promise<boolean> {
    return !quote.isVirtual && super.isAvailable(quote);
  }
}
