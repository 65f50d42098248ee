import { sum } from 'Magento_Directory/Model/decimal';
import type Quote from 'Magento_Quote/Model/Quote';
import type { TotalRow } from 'Magento_Quote/Model/Total/Collector';
import { cartDisplayOf } from './settings';

/** Writes a rate, as `19%`. */
type PercentText = (percent: string) => string;

/** A row of the totals as the tax settings ask, and so that the rows add up to the grand total. */
export function displayedRows(total: TotalRow, quote: Quote, percentText: PercentText): TotalRow[] {
  const { store } = quote.context;
  const isGross = cartDisplayOf(store, 'subtotal') === 'including';
  const rates = [...quote.taxes.values()]
    .filter(({ amount }) => amount.gt(0))
    .map(({ percent, amount }) => ({ note: percentText(quote.currency.formatNumber(percent)), value: amount }));
  switch (total.code) {
    case 'subtotal':
      return displayed(total, quote, quote.subtotalInclTax, 'subtotal');
    case 'shipping':
      return displayed(total, quote, quote.shipping?.rowTotalInclTax ?? total.value, 'shipping');
    case 'discount':
      return [{ ...total, value: isGross ? grossDiscount(quote) : total.value.plus(quote.discountTaxCompensation) }];
    case 'tax':
      if (isGross) return [];
      return rates.length && store.isSetFlag('tax/cart_display/full_summary')
        ? rates.map((rate) => ({ ...total, ...rate }))
        : [total];
    case 'grand_total': {
      const included = rates.map((rate) => ({ code: 'tax_included', title: 'Includes tax', ...rate }));
      return [...netTotal(quote), total, ...(isGross ? included : [])];
    }
    default:
      return [total];
  }
}

function displayed(total: TotalRow, quote: Quote, inclTax: TotalRow['value'], kind: 'subtotal' | 'shipping') {
  const display = cartDisplayOf(quote.context.store, kind);
  if (display !== 'both') return [display === 'including' ? { ...total, value: inclTax } : total];
  return [
    { ...total, title: `${total.title} (Excl. Tax)` },
    { code: `${total.code}_incl_tax`, title: `${total.title} (Incl. Tax)`, value: inclTax },
  ];
}

function netTotal({ grandTotal, tax, context }: Quote): TotalRow[] {
  if (!context.store.isSetFlag('tax/cart_display/grandtotal')) return [];
  return [{ code: 'grand_total_excl_tax', title: 'Order Total (Excl. Tax)', value: grandTotal.minus(tax) }];
}

/** What the discounts save once tax is counted. */
const grossDiscount = ({ charges }: Quote): TotalRow['value'] =>
  sum(charges.map((charge) => charge.total.minus(charge.rowTotalInclTax)));
