import fc from 'fast-check';
import { expect, test } from 'vitest';
import { moduleFiles, writeFiles } from '../support/project.js';
import { openApp } from '../support/shop.js';
import { condition, configurable, priceShop, rule, setClock, simple, tier, vat } from './price-shop.js';

const BY_PRICE = { sort: 'price' };
const PRODUCTS = [
  simple('NINE', 9),
  simple('TEN', 10, { tax_class_name: 'None' }),
  simple('LATER', 100, {
    special_price: 5,
    special_price_from_date: '2040-03-01',
    special_price_to_date: '2040-03-02',
  }),
  configurable('TEE', { S: { price: 50, special_price: 20 }, M: { price: 200 } }),
];

const pricePlugin = (body) =>
  moduleFiles('Acme_Markup', {
    'etc/di.xml': `<config><type name="Magento\\Catalog\\Model\\Product\\Type\\Price">
      <plugin name="markup" type="Acme\\Markup\\Plugin"/></type></config>`,
    'Plugin.js': `export default class { afterCalculatePrice(subject, price, product, qty, prices) { ${body} } }`,
  });

test('listings sort and filter by the lowest final price', async () => {
  const shop = await priceShop(PRODUCTS);
  expect(await shop.list(BY_PRICE)).toEqual(['NINE', 'TEN', 'TEE', 'LATER']);
  expect(await shop.list({ ...BY_PRICE, direction: 'desc', pageSize: 2 })).toEqual(['LATER', 'TEE']);
  expect(await shop.list({ ...BY_PRICE, filters: { price: ['10-100'] } })).toEqual(['TEN', 'TEE']);
  expect(await shop.list({ filters: { price: ['-10', '100-'] } })).toEqual(['NINE', 'LATER']);
  expect(await shop.list({ filters: { price: ['cheap', '-'] } })).toHaveLength(4);
});

test('a price that starts or ends at midnight needs no command, and expires what was cached', async () => {
  const shop = await priceShop(PRODUCTS);
  const eve = shop.context(undefined, new Date('2040-02-29T23:59:00Z'));
  expect(await shop.list({ filters: { price: ['-9'] } }, eve)).toEqual([]);
  expect(eve.dependencies.expiresAt).toBe(Date.parse('2040-03-01'));

  const firstAt = async (moment) => {
    setClock(moment);
    const $ = await shop.page('/all.html?product_list_order=price');
    return `${$('.product-item-link').first().text()} ${$('[data-price-type=finalPrice]').first().text()}`;
  };
  expect(await firstAt('2040-02-29T23:59:00Z')).toBe('NINE $9.00');
  expect(await firstAt('2040-03-01T00:00:00Z')).toBe('LATER $5.00');
  expect(await firstAt('2040-03-03T00:00:00Z')).toBe('NINE $9.00');
});

test('the order follows imports, rules, tax settings and the customer group', async () => {
  const shop = await priceShop(PRODUCTS, { rules: vat(20) });
  await shop.configure('tax/display/type', '2');
  expect(await shop.list(BY_PRICE)).toEqual(['TEN', 'NINE', 'TEE', 'LATER']);
  await shop.importCsv([{ sku: 'TEE-M', price: 1 }]);
  expect((await shop.list(BY_PRICE))[0]).toBe('TEE');

  const conditions = condition('sku', '==', 'LATER');
  await shop.importRules({ catalog_rules: [rule('to_fixed', 0.5, { conditions, customer_group_ids: [2] })] });
  const firstFor = async (group) => (await shop.list(BY_PRICE, (await shop.open('TEE', { group })).context))[0];
  expect([await firstFor(0), await firstFor(2)]).toEqual(['TEE', 'LATER']);
  await shop.importCsv([{ sku: 'TEN', price: 0.1 }]);
  expect([await firstFor(0), await firstFor(2)]).toEqual(['TEN', 'TEN']);
});

test('one plugin changes the page and the order, from the next start', async () => {
  const shop = await priceShop(PRODUCTS);
  writeFiles(shop.root, pricePlugin("return product.sku === 'NINE' ? price * 2 : price;"));
  const restarted = await openApp(shop.root);
  const { products } = await restarted
    .get('Magento\\Catalog\\Model\\ProductListing')
    .find(restarted.context(), BY_PRICE);
  expect(products.map(({ sku }) => sku)).toEqual(['TEN', 'NINE', 'TEE', 'LATER']);
  expect(await shop.main('NINE', '.price-box')).toBe('$18.00');
});

test('a plugin with a boundary every hour is followed beyond what the index holds', async () => {
  setClock('2040-01-01T00:30:00Z');
  const files = pricePlugin(`const { context } = prices, hour = Math.floor(context.now / 36e5);
    context.dependencies.expireAt((hour + 1) * 36e5);
    return product.sku === 'TEN' && hour % 2 ? 1 : price;`);
  const shop = await priceShop(PRODUCTS, { files });
  const firsts = [];
  for (const moment of ['01T01', '01T02', '09T01', '09T02']) {
    setClock(`2040-01-${moment}:30:00Z`);
    firsts.push((await shop.list(BY_PRICE))[0]);
  }
  expect(firsts).toEqual(['TEN', 'NINE', 'TEN', 'NINE']);
});

test('the index, the card, the product page and the cart agree', async () => {
  const shop = await priceShop([simple('P', 1)], {
    settings: { 'tax/display/type': '2', 'tax/cart_display/price': '2' },
  });
  const money = fc.integer({ min: 1000, max: 500_000 }).map((thousandths) => thousandths / 1000);
  const percent = fc.integer({ min: 0, max: 10_000 }).map((hundredths) => hundredths / 100);
  const property = fc.asyncProperty(
    money,
    money,
    percent,
    percent,
    percent,
    async (price, special, step, discount, rate) => {
      await shop.importCsv([{ sku: 'P', price: price.toFixed(4), special_price: special.toFixed(4) }]);
      await shop.importCsv([tier('P', 1, `${step}%`)]);
      await shop.importRules({ ...vat(rate), catalog_rules: [rule('by_percent', discount)] });
      const [shown] = await shop.range('P');
      const text = `$${shown.toFixed(2)}`;
      const lowest = Math.min(price, special, price * (1 - step / 100), price * (1 - discount / 100));
      expect(Math.abs(shown - lowest * (1 + rate / 100))).toBeLessThan(0.0151);
      expect(await shop.card('P', '[data-price-type=finalPrice]')).toBe(text);
      expect(await shop.main('P', '[data-price-type=finalPrice]')).toBe(text);
      expect(await shop.cart('P', 1, '.col.price .price')).toBe(text);
      expect(await shop.list({ filters: { price: [`${shown}-${(shown + 0.01).toFixed(2)}`] } })).toEqual(['P']);
    },
  );
  await fc.assert(property, { seed: 3, numRuns: 15 });
});
