import Price from 'Magento_Checkout/Block/Cart/Price';
import { sum } from 'Magento_Directory/Model/decimal';
import type Quote from 'Magento_Quote/Model/Quote';
import type { TotalRow } from 'Magento_Quote/Model/Total/Collector';
import { cartDisplayOf } from '../../Model/Total/settings';

/** Shows a row of the totals as the tax settings ask, and so that the rows add up to the grand total. */
export default class Total extends Price {
  getRows(total: TotalRow, quote: Quote): TotalRow[] {
    const { store } = this.request;
    const isGross = cartDisplayOf(store, 'subtotal') === 'including';
    switch (total.code) {
      case 'subtotal':
        return this.displayed(total, quote.subtotalInclTax, 'subtotal');
      case 'shipping':
        return this.displayed(total, quote.shipping?.rowTotalInclTax ?? total.value, 'shipping');
      case 'discount':
        return [{ ...total, value: isGross ? grossDiscount(quote) : total.value.plus(quote.discountTaxCompensation) }];
      case 'tax':
        return isGross ? [] : this.taxRows(total, quote);
      default:
        return [...this.netTotal(quote), total, ...(isGross ? this.includedRows(quote) : [])];
    }
  }

  private displayed(total: TotalRow, inclTax: TotalRow['value'], kind: 'subtotal' | 'shipping'): TotalRow[] {
    const display = cartDisplayOf(this.request.store, kind);
    if (display !== 'both') return [display === 'including' ? { ...total, value: inclTax } : total];
    return [
      { ...total, title: `${total.title} (Excl. Tax)` },
      { code: `${total.code}_incl_tax`, title: `${total.title} (Incl. Tax)`, value: inclTax },
    ];
  }

  private taxRows(total: TotalRow, quote: Quote): TotalRow[] {
    const rates = this.request.store.isSetFlag('tax/cart_display/full_summary') ? this.byRate(quote) : [];
    return rates.length ? rates.map((rate) => ({ ...total, ...rate })) : [total];
  }

  private includedRows(quote: Quote): TotalRow[] {
    return this.byRate(quote).map((rate) => ({ code: 'tax_included', title: 'Includes tax', ...rate }));
  }

  private netTotal({ grandTotal, tax }: Quote): TotalRow[] {
    if (!this.request.store.isSetFlag('tax/cart_display/grandtotal')) return [];
    return [{ code: 'grand_total_excl_tax', title: 'Order Total (Excl. Tax)', value: grandTotal.minus(tax) }];
  }

  private byRate({ taxes, currency }: Quote): Pick<TotalRow, 'note' | 'value'>[] {
    return [...taxes.values()]
      .filter(({ amount }) => amount.gt(0))
      .map(({ percent, amount }) => ({
        note: this.request.translate('%1%', currency.formatNumber(percent)),
        value: amount,
      }));
  }
}

/** What the discounts save once tax is counted. */
const grossDiscount = ({ charges }: Quote): TotalRow['value'] =>
  sum(charges.map((charge) => charge.total.minus(charge.rowTotalInclTax)));
