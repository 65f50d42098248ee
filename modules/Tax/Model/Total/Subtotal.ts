import type Quote from 'Magento_Quote/Model/Quote';
import type { Collector } from 'Magento_Quote/Model/Total/Collector';
import { inject } from 'vitrine';
import Calculator from './Calculator';
import { cartDisplayOf, taxSettingsOf } from './settings';
import Taxables from './Taxables';

/** Gives the items and the quoted shipping their prices with and without tax, which discounts need. */
export default class Subtotal implements Collector {
  private readonly taxables = inject(Taxables);

  async collect(quote: Quote): Promise<void> {
    const { store } = quote.context;
    const calculator = new Calculator(taxSettingsOf(store), quote.currency);
    for (const taxable of await this.taxables.ofItems(quote)) calculator.splitPrice(taxable);
    for (const taxable of await this.taxables.ofShipping(quote))
      new Calculator(taxSettingsOf(store), quote.currency).splitPrice(taxable);
    for (const item of quote.items) {
      item.addUpChildren(quote.currency);
      item.isShownWithTax = cartDisplayOf(store, 'price') !== 'excluding';
    }
  }
}
