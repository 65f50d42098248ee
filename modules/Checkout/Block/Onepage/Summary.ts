import type { DecimalSource } from 'Magento_Directory/Model/decimal';
import type { TotalRow } from 'Magento_Quote/Model/Total/Collector';
import TotalsCollector from 'Magento_Quote/Model/TotalsCollector';
import { inject } from 'vitrine';
import Cart from '../Cart';

/** The cart's items and totals, as the order will keep them. */
export default class Summary extends Cart {
  private readonly totals = inject(TotalsCollector);

  getTotals(): TotalRow[] {
    return this.quote ? this.totals.shownRows(this.quote) : [];
  }

  formatQty(qty: DecimalSource): string | undefined {
    return this.quote?.currency.formatNumber(qty);
  }
}
