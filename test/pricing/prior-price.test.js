import { expect, test } from 'vitest';
import { refusal } from '../support/project.js';
import { condition, configurable, priceShop, rule, setClock, simple } from './price-shop.js';

const LABEL = 'Lowest price in the 30 days before';
const NONE = '__EMPTY__VALUE__';

function openShop(products = [simple('LAMP', 100)]) {
  setClock('2040-01-01');
  return priceShop(products, { settings: { 'catalog/prior_price/enabled': '1' } });
}

async function setSpecials(shop, specials) {
  for (const [day, special_price] of Object.entries(specials)) {
    setClock(`2040-${day}`);
    await shop.importCsv([{ sku: 'LAMP', special_price }]);
  }
}

test('a reduction and its percentage rest on the lowest price of the 30 days before it', async () => {
  const shop = await openShop();
  await setSpecials(shop, { '03-01': 80, '03-05': NONE, '03-20': 70 });
  expect(await shop.main('LAMP', '.price-box')).toBe(`Special Price $70.00 ${LABEL} $80.00 12.5% off`);
  setClock('2040-09-01');
  expect(await shop.card('LAMP', '.old-price')).toBe(`${LABEL} $80.00 12.5% off`);
  await shop.configure('catalog/prior_price/enabled', '0');
  expect(await shop.card('LAMP', '.old-price')).toBe('Regular Price $100.00');
});

test.each([
  ['an older low is forgotten', { '03-01': 80, '03-05': NONE, '04-06': 70 }, `${LABEL} $100.00 30% off`],
  [
    'a low that reaches into the 30 days counts',
    { '02-01': 80, '03-05': NONE, '04-03': 70 },
    `${LABEL} $80.00 12.5% off`,
  ],
  ['a deeper reduction is measured from the last', { '03-01': 90, '03-05': 60 }, `${LABEL} $90.00 33.3% off`],
  ['no reduction is announced above the prior price', { '03-01': 60, '03-05': NONE, '03-10': 70 }, ''],
])('%s', async (_about, specials, expected) => {
  const shop = await openShop();
  await setSpecials(shop, specials);
  expect(await shop.main('LAMP', '.old-price')).toBe(expected);
});

test('raising the regular price first gains nothing', async () => {
  const shop = await openShop();
  setClock('2040-03-01');
  await shop.importCsv([{ sku: 'LAMP', price: 200, special_price: 90 }]);
  expect(await shop.main('LAMP', '.old-price')).toBe(`${LABEL} $100.00 10% off`);
});

test('scheduled specials and rules enter the history by themselves, unless they are called off', async () => {
  const schedule = { special_price: 80, special_price_from_date: '2040-03-01', special_price_to_date: '2040-03-02' };
  const shop = await openShop([configurable('TEE', { S: { price: 100, ...schedule } }), simple('LAMP', 100, schedule)]);
  await setSpecials(shop, { '02-01': NONE });
  const conditions = condition('sku', '()', 'TEE,LAMP');
  await shop.importRules({ catalog_rules: [rule('by_percent', 40, { from_date: '2040-03-10', conditions })] });
  setClock('2040-03-11');
  expect(await shop.card('TEE', '.old-price')).toBe(`${LABEL} $80.00 25% off`);
  expect(await shop.card('LAMP', '.old-price')).toBe(`${LABEL} $100.00 40% off`);
});

test('a product that arrives reduced is not struck until its past prices are imported', async () => {
  const shop = await openShop([simple('LAMP', 100, { special_price: 70 })]);
  expect(await shop.main('LAMP', '.price-box')).toBe('$70.00');
  const past = (from_date, past_price) => ({ sku: 'LAMP', from_date, past_price });
  await shop.importCsv([past('2039-01-01', 50), past('2039-06-01', 100), past('2039-12-20', 87.5)]);
  expect(await shop.main('LAMP', '.old-price')).toBe(`${LABEL} $87.50 20% off`);

  setClock('2040-06-01');
  expect((await refusal(() => shop.importCsv([past('2040-02-01', 500)]))).message).toContain(
    'own record begins 2040-01-01',
  );
});

test('a range strikes only prior prices', async () => {
  const shop = await openShop([configurable('TEE', { S: { price: 20 }, M: { price: 30 } })]);
  setClock('2040-03-01');
  await shop.importCsv([{ sku: 'TEE-S', special_price: 10 }]);
  expect(await shop.card('TEE', '.price-box')).toBe(`$10.00 - $30.00 ${LABEL} $20.00`);
  await shop.importCsv([{ sku: 'TEE-M', special_price: 25 }]);
  expect(await shop.card('TEE', '.price-box')).toBe(`$10.00 - $25.00 ${LABEL} $20.00 - $30.00`);
});
