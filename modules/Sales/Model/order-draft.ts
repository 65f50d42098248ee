import { groupIdOf } from 'Magento_Customer/Model/GroupRepository';
import type Charge from 'Magento_Quote/Model/Charge';
import type Item from 'Magento_Quote/Model/Item';
import type Quote from 'Magento_Quote/Model/Quote';
import type { TotalRow } from 'Magento_Quote/Model/Total/Collector';
import type { Amounts, DraftItem, OrderDraft } from './Order';

/** What a quote does not know. */
export type OrderDetails = Pick<OrderDraft, 'email' | 'billingAddress' | 'shippingAddress' | 'payment'>;

const amountsOf = (charge: Charge): Amounts => ({
  rowTotal: charge.rowTotal.toFixed(),
  rowTotalInclTax: charge.rowTotalInclTax.toFixed(),
  discount: charge.discount.toFixed(),
  tax: charge.tax.toFixed(),
  taxPercent: charge.taxPercent.toFixed(),
  discountTaxCompensation: charge.discountTaxCompensation.toFixed(),
  total: charge.total.toFixed(),
});

export function draftItemOf(item: Item): DraftItem {
  const image = item.thumbnail;
  return {
    productId: item.product.id,
    groupId: item.line.groupId,
    sku: item.purchased.sku,
    name: item.name,
    type: item.type,
    isVirtual: item.isVirtual,
    image: image && { path: image.path, label: image.label },
    options: item.options,
    choices: item.line.choices,
    qty: item.qty.toFixed(),
    isQtyDecimal: item.purchased.stock.isQtyDecimal,
    price: item.price.toFixed(),
    priceInclTax: item.priceInclTax.toFixed(),
    shownPrice: item.shownPrice.toFixed(),
    shownRowTotal: item.shownRowTotal.toFixed(),
    rowWeight: item.rowWeight.toFixed(),
    ...amountsOf(item),
    stockUses: (item.children.length ? item.children : [item]).map(({ purchased, qty }) => ({
      sku: purchased.sku,
      qty: qty.toFixed(),
    })),
  };
}

/** Fixes a quote's present prices. `totals` are its rows from `TotalsCollector.shownRows`. */
export function draftOf(quote: Quote, totals: readonly TotalRow[], details: OrderDetails): OrderDraft {
  const { context, contents, shipping } = quote;
  const { method = '', title = '' } = contents.shipping ?? {};
  return {
    storeCode: context.store.code,
    currency: quote.currency.code,
    customerId: contents.customerId,
    groupId: groupIdOf(context),
    ...details,
    shipping: shipping && { method, title, ...amountsOf(shipping) },
    items: quote.items.map(draftItemOf),
    couponCode: quote.isCouponApplied ? contents.couponCode : undefined,
    appliedRuleIds: [...quote.appliedRuleIds],
    subtotal: quote.subtotal.toFixed(),
    subtotalInclTax: quote.subtotalInclTax.toFixed(),
    discount: quote.discount.toFixed(),
    tax: quote.tax.toFixed(),
    taxes: [...quote.taxes].map(([code, { percent, amount }]) => ({
      code,
      percent: percent.toFixed(),
      amount: amount.toFixed(),
    })),
    grandTotal: quote.grandTotal.toFixed(),
    totals: totals.map((row) => ({ ...row, value: row.value.toFixed() })),
  };
}
