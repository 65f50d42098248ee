import Price from 'Magento_Checkout/Block/Cart/Price';
import type Quote from 'Magento_Quote/Model/Quote';
import type { TotalRow } from 'Magento_Quote/Model/Total/Collector';
import { displayedRows } from '../../Model/Total/displayed-rows';

/** Shows a row of the cart's totals as the tax settings ask. */
export default class Total extends Price {
  getRows(total: TotalRow, quote: Quote): TotalRow[] {
    return displayedRows(total, quote, (percent) => this.request.translate('%1%', percent));
  }
}
