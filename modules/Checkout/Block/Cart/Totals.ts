import type { TotalRow } from 'Magento_Quote/Model/Total/Collector';
import TotalsCollector from 'Magento_Quote/Model/TotalsCollector';
import { type Html, inject } from 'vitrine';
import Cart from '../Cart';

export default class Totals extends Cart {
  private readonly totals = inject(TotalsCollector);

  getRows(): TotalRow[] {
    return this.quote?.items.length ? this.totals.rows(this.quote) : [];
  }

  /** By the child whose alias is the row's code, or else by `default`. */
  renderRow(total: TotalRow): Html {
    return this.getChildHtml(this.getChildBlock(total.code) ? total.code : 'default', { total, quote: this.quote });
  }
}
