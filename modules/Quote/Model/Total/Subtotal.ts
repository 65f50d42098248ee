import type Quote from '../Quote';
import type { Collector, TotalRow } from './Collector';

export default class Subtotal implements Collector {
  collect({ items, shipping, currency }: Quote): void {
    // A discount that is shared with the shipping needs its price before the shipping's turn.
    shipping?.setUntaxed(shipping.enteredPrice, shipping.enteredPrice);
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
