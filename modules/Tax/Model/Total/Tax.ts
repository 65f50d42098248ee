import { ZERO } from 'Magento_Directory/Model/decimal';
import type Quote from 'Magento_Quote/Model/Quote';
import type { Collector, TotalRow } from 'Magento_Quote/Model/Total/Collector';
import { inject } from 'vitrine';
import Calculator from './Calculator';
import { taxSettingsOf } from './settings';
import Taxables from './Taxables';

/** The tax that is due on the items and the shipping, once the discounts are known. */
export default class Tax implements Collector {
  private readonly taxables = inject(Taxables);

  async collect(quote: Quote): Promise<void> {
    const settings = taxSettingsOf(quote.context.store);
    const items = await this.taxables.ofItems(quote);
    const shipping = await this.taxables.ofShipping(quote);
    if (shipping.length) {
      // The shipping was split by itself, and now takes over the items' remainder.
      const together = new Calculator(settings, quote.currency);
      for (const taxable of [...items, ...shipping]) together.splitPrice(taxable);
    }
    const calculator = new Calculator(settings, quote.currency);
    for (const taxable of [...items, ...shipping]) {
      const shares = calculator.settle(taxable);
      for (const [index, { code, title, percent }] of taxable.rate.applied.entries()) {
        const amount = (quote.taxes.get(code)?.amount ?? ZERO).plus(shares[index] ?? ZERO);
        quote.taxes.set(code, { title, percent, amount });
      }
    }
    for (const item of quote.items) item.addUpChildren(quote.currency);
  }

  fetch({ tax, context }: Quote): TotalRow | undefined {
    const isShown = tax.gt(0) || context.store.isSetFlag('tax/cart_display/zero_tax');
    return isShown ? { code: 'tax', title: 'Tax', value: tax } : undefined;
  }
}
