import { type Decimal, ZERO } from 'Magento_Directory/Model/decimal';
import type { Request } from 'vitrine';
import type { CartItem, CartTotals } from '../../Api/Data/cart';
import Item from '../Item';
import type Quote from '../Quote';
import type { TotalRow } from '../Total/Collector';
import { presentChoices } from './choices';

/** A store has one currency, so each base amount equals its twin. */
function amounts<Name extends string>(values: Record<Name, Decimal>): Record<Name, number> {
  const both = Object.entries<Decimal>(values).flatMap(([name, value]) =>
    [name, `base_${name}`].map((key) => [key, value.toNumber() || 0]),
  );
  return Object.fromEntries(both);
}

export const presentItems = (request: Request, quote: Quote, cartId: string): CartItem[] =>
  quote.allItems.map((item) => {
    const { problem } = item;
    const known = item instanceof Item ? item : undefined;
    return {
      item_id: item.id,
      sku: known?.purchased.sku ?? '',
      qty: known?.qty.toNumber() ?? 0,
      name: item.name,
      price: known?.price.toNumber() ?? 0,
      product_type: item.type,
      quote_id: cartId,
      product_option: known && presentChoices(known.line.choices),
      extension_attributes: problem && { error: request.translate(problem.phrase, ...problem.args) },
    };
  });

export function presentTotals(request: Request, quote: Quote, rows: readonly TotalRow[]): CartTotals {
  const { shipping, currency } = quote;
  return {
    ...amounts({
      grand_total: quote.grandTotal,
      subtotal: quote.subtotal,
      discount_amount: quote.discount.neg(),
      subtotal_with_discount: quote.subtotal.minus(quote.discount).plus(shipping?.discount ?? ZERO),
      shipping_amount: shipping?.rowTotal ?? ZERO,
      shipping_discount_amount: shipping?.discount ?? ZERO,
      tax_amount: quote.tax,
      shipping_tax_amount: shipping?.tax ?? ZERO,
      subtotal_incl_tax: quote.subtotalInclTax,
      shipping_incl_tax: shipping?.rowTotalInclTax ?? ZERO,
    }),
    base_currency_code: currency.code,
    quote_currency_code: currency.code,
    coupon_code: quote.isCouponApplied ? quote.contents.couponCode : undefined,
    items_qty: quote.itemsQty.toNumber(),
    items: quote.items.map((item) => ({
      item_id: item.id,
      name: item.name,
      qty: item.qty.toNumber(),
      ...amounts({
        price: item.price,
        row_total: item.rowTotal,
        tax_amount: item.tax,
        discount_amount: item.discount,
        price_incl_tax: item.priceInclTax,
        row_total_incl_tax: item.rowTotalInclTax,
      }),
      tax_percent: item.taxPercent.toNumber(),
      options: JSON.stringify(item.options.map(({ label, values }) => ({ value: values.join(', '), label }))),
    })),
    total_segments: rows.map(({ code, title, value }) => ({
      code,
      title: request.translate(title),
      value: value.toNumber(),
    })),
  };
}
