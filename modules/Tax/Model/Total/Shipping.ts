import type Quote from 'Magento_Quote/Model/Quote';
import type { Collector } from 'Magento_Quote/Model/Total/Collector';
import { inject } from 'vitrine';
import Calculator from './Calculator';
import { taxSettingsOf } from './settings';
import Taxables from './Taxables';

/** Gives the shipping its price with and without tax, now that it is known whether it is free. */
export default class Shipping implements Collector {
  private readonly taxables = inject(Taxables);

  async collect(quote: Quote): Promise<void> {
    for (const taxable of await this.taxables.ofShipping(quote))
      new Calculator(taxSettingsOf(quote.context.store), quote.currency).splitPrice(taxable);
  }
}
