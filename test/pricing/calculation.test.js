import { describe, expect, test } from 'vitest';
import { configurable, hidden, priceShop, rule, simple, tier } from './price-shop.js';

const TWO_WEBSITES = { stores: { default: { name: 'One', website: 'base' }, de: { name: 'Two', website: 'de' } } };

describe('one product', async () => {
  const shop = await priceShop(
    [
      simple('SALE', 32, { special_price: 25.6 }),
      simple('DEARER', 20, { special_price: 24 }),
      simple('FREE', 20, { special_price: 0 }),
      simple('STEPS', 19.99, { product_websites: 'base,de' }),
      simple('MARCH', 10, { special_price: 8, special_price_from_date: '2031-03-01' }),
      simple('TIMED', 10, { special_price: 8, special_price_to_date: '2031-09-12 17:00' }),
      simple('DAY', 10, { special_price: 8, special_price_to_date: '2031-11-02' }),
    ],
    {
      config: TWO_WEBSITES,
      settings: { 'general/locale/timezone': 'America/New_York' },
      tiers: [
        tier('STEPS', 5, '10%'),
        tier('STEPS', 10, 15),
        tier('STEPS', 2, 12, { tier_price_customer_group: 'Wholesale' }),
        tier('STEPS', 3, 11, { tier_price_website: 'de' }),
        tier('SALE', 2, 30),
        tier('SALE', 4, 20),
      ],
    },
  );

  test.each([
    ['SALE', {}, 25.6],
    ['SALE', { qty: 2 }, 25.6],
    ['SALE', { qty: 4 }, 20],
    ['DEARER', {}, 20],
    ['FREE', {}, 0],
    ['STEPS', { qty: 4 }, 19.99],
    ['STEPS', { qty: 5 }, 17.99],
    ['STEPS', { qty: 10 }, 15],
    ['STEPS', { qty: 2, group: 2 }, 12],
    ['STEPS', { qty: 2, group: 3 }, 19.99],
    ['STEPS', { qty: 3, store: 'de' }, 11],
  ])('%s with %j costs %d', async (sku, options, expected) => {
    expect(await shop.final(sku, options)).toBe(expected);
  });

  test("a special starts at the store's midnight, whatever the server's zone", async () => {
    expect(await shop.final('MARCH', { at: '2031-03-01T04:59:59Z' })).toBe(10);
    expect(await shop.final('MARCH', { at: '2031-03-01T05:00:00Z' })).toBe(8);
  });

  test('a timed end is exact, and a date covers its whole day, even one of 25 hours', async () => {
    expect(await shop.final('TIMED', { at: '2031-09-12T20:59:59Z' })).toBe(8);
    expect(await shop.final('TIMED', { at: '2031-09-12T21:00:00Z' })).toBe(10);
    expect(await shop.final('DAY', { at: '2031-11-03T04:59:59Z' })).toBe(8);
    expect(await shop.final('DAY', { at: '2031-11-03T05:00:00Z' })).toBe(10);
  });

  test('whatever read a price expires when it changes, also when the price was remembered', async () => {
    for (const at of ['2031-03-01T04:00:00Z', '2031-03-01T04:59:00Z']) {
      const { product, prices, context } = await shop.open('MARCH', { at });
      prices.range(product);
      expect(context.dependencies.expiresAt).toBe(Date.parse('2031-03-01T05:00:00Z'));
    }
    expect(await shop.range('MARCH', { at: '2031-03-01T05:00:00Z' })).toEqual([8, 8]);
  });

  test('steps that do not lower the price are not offered', async () => {
    const { product, prices } = await shop.open('SALE');
    expect(prices.tiers(product).map(({ qty, final }) => `${qty} for ${final.value}`)).toEqual(['4 for 20']);
  });

  test('percentage options follow the final price, and are rounded together', async () => {
    const { product, prices } = await shop.open('STEPS');
    const percent = { price: '12.52', isPercent: true };
    const unit = prices.unit(product);
    expect(String(prices.option(unit, percent).final)).toBe('2.5');
    expect(String(prices.withOptions(unit, [percent, percent, { price: '7', isPercent: false }]).final)).toBe('32');
    expect(String(prices.withOptions(prices.unit(product, 10), [{ price: '10', isPercent: true }]).final)).toBe('16.5');
    expect(String(prices.withOptions(unit, [{ price: '-50', isPercent: false }]).final)).toBe('0');
  });
});

describe('composite products', async () => {
  const selection = (option, type, required, sku, more = '') =>
    `name=${option},type=${type},required=${required},sku=${sku},default_qty=1,${more}`.replace(/,$/, '');
  const bundle = (sku, price, selections, more = {}) =>
    simple(sku, price, {
      product_type: 'bundle',
      bundle_price_type: price ? 'fixed' : 'dynamic',
      bundle_values: selections.join('|'),
      ...more,
    });
  const dynamic = [
    selection('Main', 'radio', 1, 'A'),
    selection('Main', 'radio', 1, 'B'),
    selection('Main', 'radio', 1, 'GONE'),
    selection('Extra', 'checkbox', 0, 'A'),
    selection('Extra', 'checkbox', 0, 'B'),
  ];
  const fixed = [
    selection('Main', 'radio', 1, 'A', 'price=5,price_type=fixed'),
    selection('Main', 'radio', 1, 'B', 'price=10,price_type=percent'),
  ];
  const shop = await priceShop(
    [
      configurable('OFF', { S: { price: 10, product_online: 2 }, M: { price: 20 }, L: { price: 30 } }),
      configurable('SOME', { S: { price: 10, is_in_stock: 0 }, M: { price: 20 } }),
      configurable('NONE', { S: { price: 10, is_in_stock: 0 }, M: { price: 20, is_in_stock: 0 } }),
      hidden('A', 10),
      hidden('B', 30, { special_price: 20 }),
      hidden('GONE', 1, { is_in_stock: 0 }),
      simple('SET', undefined, { product_type: 'grouped', associated_skus: 'A=1,B=1,GONE=1' }),
      bundle('DYNAMIC', undefined, dynamic),
      bundle('HALF', undefined, dynamic, { special_price: 50 }),
      bundle('OPTIONAL', undefined, dynamic.slice(3)),
      bundle('FIXED', 100, fixed),
      bundle('FIXED-SALE', 100, fixed, { special_price: 80 }),
    ],
    { tiers: [tier('A', 4, 8), tier('FIXED', 3, '10%')] },
  );

  test.each([
    ['OFF', 'a disabled child does not count', [20, 30]],
    ['SOME', 'nor does a sold-out one', [20, 20]],
    ['NONE', 'unless all are sold out', [10, 20]],
    ['SET', 'a group runs from its cheapest item to its dearest', [10, 20]],
    ['DYNAMIC', 'required options at least, and everything at most', [10, 50]],
    ['HALF', "a bundle's special price is a percentage", [5, 25]],
    ['OPTIONAL', 'one selection must be bought', [10, 30]],
    ['FIXED', 'selections add their own prices', [105, 110]],
    ['FIXED-SALE', 'the percentage comes off them once', [84, 88]],
  ])('%s: %s', async (sku, _about, expected) => {
    expect(await shop.range(sku)).toEqual(expected);
  });

  test('a sold-out product shows its price and is marked unavailable', async () => {
    await shop.configure('cataloginventory/options/show_out_of_stock', '1');
    expect(await shop.card('NONE', '.price-box')).toBe('$10.00 - $20.00');
    expect(await shop.card('NONE', '.stock.unavailable')).toBe('Out of stock');
  });

  test("the number of bundles reaches the bundle's and its products' tiers", async () => {
    const total = async (sku, qty, bundleQty) => {
      const { product, prices } = await shop.open(sku);
      const chosen = [{ selection: product.bundle.options[0].selections[0], qty }];
      return shop
        .get('Magento\\Bundle\\Pricing\\BundlePricing')
        .total(product, chosen, prices, bundleQty)
        .final.toNumber();
    };
    expect([await total('DYNAMIC', 2, 1), await total('DYNAMIC', 2, 2)]).toEqual([20, 16]);
    expect([await total('FIXED', 1, 2), await total('FIXED', 1, 3)]).toEqual([105, 94.5]);
    expect(await shop.main('FIXED', '.prices-tier')).toBe('Buy 3 with 10% discount each');
  });

  test.each([
    [tier('A', 9, 5, { tier_price_customer_group: 'Wholsale' }), 'There is no customer group "Wholsale"'],
    [tier('SOME', 9, 5), '"SOME" has no price of its own'],
    [tier('OPTIONAL', 9, 5), 'takes only a Discount'],
  ])('a tier that cannot apply is reported: %j', async (row, message) => {
    await shop.importCsv([row]);
    expect(shop.warnings.at(-1).message).toContain(message);
  });

  test('bundles and groups have the boxes that Luma has', async () => {
    expect(await shop.card('DYNAMIC', '.price-from, .price-to')).toBe('From $10.00 To $50.00 Regular Price $70.00');
    expect(await shop.card('HALF', '.price-to')).toBe('To $25.00 Regular Price $70.00');
    expect(await shop.card('SET', '.minimal-price')).toBe('Starting at $10.00');
    expect(await shop.main('SET', '.product-info-price > .price-box')).toBe('');
  });

  test("a catalog rule lowers a fixed bundle's own price, and a dynamic one's products", async () => {
    await shop.importRules({ catalog_rules: [rule('by_percent', 50)] });
    expect(await shop.range('FIXED')).toEqual([55, 55]);
    expect(await shop.range('DYNAMIC')).toEqual([5, 35]);
  });
});
