import type Quote from '../Quote';
import type { Collector, TotalRow } from './Collector';

export default class Subtotal implements Collector {
  collect({ items, currency }: Quote): void {
    for (const item of items) {
      for (const charge of item.charged) {
        const price = currency.round(charge.enteredPrice);
        charge.setUntaxed(price, currency.round(price.times(charge.qty)));
      }
      item.addUpChildren(currency);
    }
  }

  fetch(quote: Quote): TotalRow {
    return { code: 'subtotal', title: 'Subtotal', value: quote.subtotal };
  }
}
