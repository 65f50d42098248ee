import { readFileSync } from 'node:fs';
import { beforeAll, expect, it } from 'vitest';
import { openWorkshop, ruleData, taxClassOf, taxSection } from './workshop.js';

// Guest carts, each with the result recorded from Magento 2.4.8-p1.
const carts = JSON.parse(readFileSync(new URL('magento-carts.json', import.meta.url), 'utf8'));

const productOf = (cart, line) => ({
  sku: `${cart.id}-${line.sku}`,
  price: String(line.price),
  specialPrice: line.specialPrice?.toString(),
  taxClass: taxClassOf(line.taxRate),
  tierPrices: line.tiers?.map(({ qty, price, percent }) => ({
    qty: String(qty),
    value: String(price ?? percent),
    isPercent: price === undefined,
  })),
  customOptions: line.options?.map(({ priceType, value }, index) => ({
    title: `Option ${index}`,
    type: 'field',
    isRequired: true,
    price: String(value),
    isPercent: priceType === 'percent',
    values: [],
  })),
});

const everyOption = ({ customOptions }) => Object.fromEntries(customOptions.map(({ id }) => [`options[${id}]`, ['x']]));

const resultOf = (cart, quote) => ({
  lines: quote.items.map((item) => ({
    sku: item.product.sku.slice(cart.id.length + 1),
    unitPrice: Number(item.price),
    unitPriceInclTax: Number(item.priceInclTax),
    rowTotal: Number(item.rowTotal),
    rowTotalInclTax: Number(item.rowTotalInclTax),
    discount: Number(item.discount),
    tax: Number(item.tax),
    taxPercent: Number(item.taxPercent),
    discountTaxCompensation: Number(item.discountTaxCompensation),
    appliedRules: item.appliedRuleIds.map((id) => cart.rules[id - 1].id),
  })),
  subtotal: Number(quote.subtotal),
  subtotalInclTax: Number(quote.subtotalInclTax),
  discount: Number(quote.discount),
  tax: Number(quote.tax),
  discountTaxCompensation: Number(quote.discountTaxCompensation),
  shipping: Number(quote.shipping?.rowTotal ?? 0),
  shippingDiscount: Number(quote.shipping?.discount ?? 0),
  shippingTax: Number(quote.shipping?.tax ?? 0),
  grandTotal: Number(quote.grandTotal),
  couponAccepted: cart.coupon === null ? null : quote.isCouponApplied,
});

let workshop;
beforeAll(async () => {
  workshop = await openWorkshop(carts.map(({ settings }) => settings));
  await workshop.importRules({ tax: taxSection(carts.flatMap(({ lines }) => lines.map(({ taxRate }) => taxRate))) });
  await workshop.saveProducts(carts.flatMap((cart) => cart.lines.map((line) => productOf(cart, line))));
});

it.each(carts)('$id: $about', async (cart) => {
  const skuOf = (sku) => `${cart.id}-${sku}`;
  await workshop.importRules({ cart_rules: cart.rules.map((rule, index) => ruleData(rule, index, skuOf)) });
  const lines = cart.lines.map(({ sku, qty }) => ({ sku: skuOf(sku), qty, choices: everyOption }));
  const shipping = cart.shipping && { amount: String(cart.shipping.amount), taxRate: String(cart.shipping.taxRate) };
  const extras = { couponCode: cart.coupon ?? undefined, shipping: shipping ?? undefined };
  expect(resultOf(cart, await workshop.price(workshop.context(cart.settings), lines, extras))).toEqual(cart.result);
});
