import fc from 'fast-check';
import { expect, it } from 'vitest';
import { shopOf, textsOf } from './shopper.js';
import { taxClassOf, taxSection } from './workshop.js';

const RATES = [0, 7, 8.25, 19];
const money = fc.integer({ min: 1, max: 9999 }).map((cents) => String(cents / 100));
const drawn = fc.sample(
  fc.record({
    price: money,
    specialPrice: fc.option(money, { nil: undefined, freq: 2 }),
    taxClass: fc.constantFrom(...RATES).map(taxClassOf),
    tierPrices: fc.subarray([{ qty: '1', value: '12.5', isPercent: true }]),
  }),
  { seed: 11, numRuns: 12 },
);
const products = drawn.map((values, index) => ({ sku: `p${index}`, ...values }));
const skus = products.map(({ sku }) => sku);

const SHOWN_WITH_TAX = { 'tax/display/type': '2', 'tax/cart_display/price': '2' };
const ENTERED_WITH_TAX = { 'tax/calculation/price_includes_tax': '1' };
const VIEWS = { default: {}, a: SHOWN_WITH_TAX, b: ENTERED_WITH_TAX, c: { ...SHOWN_WITH_TAX, ...ENTERED_WITH_TAX } };

const ready = shopOf([...products, { sku: 'all', price: '1', relatedSkus: skus }], {
  config: {
    stores: Object.fromEntries(Object.keys(VIEWS).map((code) => [code, { name: code, website: 'base' }])),
    system: { stores: VIEWS },
  },
  rules: { tax: taxSection(RATES), catalog_rules: [{ name: 'All', simple_action: 'by_percent', discount_amount: 7 }] },
});

it.each(Object.keys(VIEWS))('a card, the product page and the cart show one price in the store "%s"', async (store) => {
  const shop = await ready;
  const base = store === 'default' ? '/' : `/${store}/`;
  const FINAL = '[data-price-type=finalPrice]';
  const onCards = textsOf((await shop.shopper().open(`${base}all.html`)).$, `.related ${FINAL}`);
  expect(onCards).toHaveLength(skus.length);
  for (const [index, sku] of skus.entries()) {
    const shopper = shop.shopper(base);
    const page = await shopper.open(`${base}${sku}.html`);
    const cart = await shopper.submit(page, '#product_addtocart_form');
    expect([...textsOf(page.$, `.product-info-price ${FINAL}`), ...textsOf(cart.$, '.col.price')]).toEqual([
      onCards[index],
      onCards[index],
    ]);
  }
});
