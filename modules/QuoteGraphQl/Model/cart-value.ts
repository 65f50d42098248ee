import { moneyValue } from 'Magento_CatalogGraphQl/Model/Value/money';
import { productValue } from 'Magento_CatalogGraphQl/Model/Value/product';
import type { Decimal } from 'Magento_Directory/Model/decimal';
import { type Paging, pageFacts, readPaging, toUid } from 'Magento_GraphQl/Model/values';
import Item from 'Magento_Quote/Model/Item';
import type Quote from 'Magento_Quote/Model/Quote';
import type { Request } from 'vitrine';

function chosenOptions({ product, line }: Item) {
  return (product.configurable?.axes ?? []).flatMap((axis) =>
    axis.options
      .filter(({ id }) => line.choices[`super_attribute[${axis.id}]`]?.includes(String(id)))
      .map((option) => ({
        option_label: axis.label,
        value_label: option.label,
        configurable_product_option_uid: toUid('configurable', product.id, axis.id),
        configurable_product_option_value_uid: toUid('configurable', axis.id, option.id),
      })),
  );
}

function itemValue(request: Request, { currency }: Quote, item: Item) {
  const { product, variant, problem } = item;
  const kind = product.type === 'grouped' ? 'simple' : product.type;
  return {
    __typename: `${kind.replace(/^./, (letter) => letter.toUpperCase())}CartItem`,
    model: item,
    uid: toUid(item.id),
    quantity: item.qty.toNumber(),
    product: () => productValue(request, product),
    configured_variant: () => variant && productValue(request, variant, product),
    configurable_options: () => chosenOptions(item),
    is_available: !problem,
    not_available_message: problem && request.translate(problem.phrase, ...problem.args),
    prices: () => ({
      price: moneyValue(currency, item.price),
      price_including_tax: moneyValue(currency, item.priceInclTax),
      row_total: moneyValue(currency, item.rowTotal),
      row_total_including_tax: moneyValue(currency, item.rowTotalInclTax),
      total_item_discount: moneyValue(currency, item.discount),
    }),
  };
}

function pricesValue(request: Request, quote: Quote) {
  const money = (amount: Decimal) => moneyValue(quote.currency, amount);
  const label = [...quote.discountLabels].join(', ') || request.translate('Discount');
  const itemsDiscount = quote.discount.minus(quote.shipping?.discount ?? 0);
  return {
    subtotal_excluding_tax: money(quote.subtotal),
    subtotal_including_tax: money(quote.subtotalInclTax),
    subtotal_with_discount_excluding_tax: money(
      quote.subtotal.minus(itemsDiscount).plus(quote.discountTaxCompensation),
    ),
    discounts: quote.discount.gt(0) ? [{ label, amount: money(quote.discount) }] : null,
    applied_taxes: [...quote.taxes.values()].map(({ title, amount }) => ({ label: title, amount: money(amount) })),
    grand_total: money(quote.grandTotal),
  };
}

/** A `Cart`. Lines whose product is gone are left out, since an item must have one. */
export function cartValue(request: Request, id: string, quote: Quote) {
  const items = quote.allItems.filter((item) => item instanceof Item).map((item) => itemValue(request, quote, item));
  return {
    model: quote,
    id,
    total_quantity: quote.itemsQty.toNumber(),
    is_virtual: quote.items.length > 0 && quote.isVirtual,
    applied_coupons: quote.isCouponApplied ? [{ code: quote.contents.couponCode }] : null,
    items,
    itemsV2(args: Paging) {
      const paging = readPaging(args);
      const start = (paging.page - 1) * paging.pageSize;
      return { ...pageFacts(paging, items.length), items: items.slice(start, start + paging.pageSize) };
    },
    prices: () => pricesValue(request, quote),
  };
}
