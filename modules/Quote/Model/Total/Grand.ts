import { max, sum, ZERO } from 'Magento_Directory/Model/decimal';
import type Quote from '../Quote';
import type { Collector, TotalRow } from './Collector';

export default class Grand implements Collector {
  collect(quote: Quote): void {
    const total = sum([...quote.charges.map((charge) => charge.total), ...quote.surcharges.values()]);
    quote.grandTotal = max(quote.currency.round(total), ZERO);
  }

  fetch(quote: Quote): TotalRow {
    return { code: 'grand_total', title: 'Order Total', value: quote.grandTotal };
  }
}
