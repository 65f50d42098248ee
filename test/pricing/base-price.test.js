import { describe, expect, test } from 'vitest';
import { Request } from '../../src/app/request';
import { refusal } from '../support/project.js';
import { configurable, priceShop, simple, tier, vat } from './price-shop.js';

const BASE = '.product-info-price [data-role=base-price]';
const UNITS = 'unit_id,name,reference_unit_label,rate,is_active\n';
const holding = (amount, unit, more = '') => ({
  additional_attributes: `baseprice_is_enabled=1,baseprice_product_amount=${amount},baseprice_unit_id=${unit}${more}`,
});

const cartText = (shop, sku, qty) => shop.cart(sku, qty, '[data-role=base-price]');

describe('base prices', async () => {
  const shop = await priceShop([
    simple('SHAMPOO', 4.99, holding(300, 1)),
    simple('WINE', 9.99, holding(0.75, 6)),
    simple('RIBBON', 5, holding(200, 7)),
    simple('PACK', 5.94, holding(6, 9)),
    simple('LOOSE', 4.99, holding(300, 1, ',baseprice_reference_amount=0.1')),
    simple('SALE', 10, { special_price: 8, ...holding(500, 4) }),
    simple('EXACT', 100, holding('0.745', 3)),
    simple('ODD', '18.272', holding(0.32, 3)),
    simple('OFF', 5, {
      additional_attributes: 'baseprice_is_enabled=0,baseprice_product_amount=1,baseprice_unit_id=1',
    }),
    configurable('COFFEE', { S: { price: 3, ...holding(250, 1) }, L: { price: 9, ...holding(1, 3) } }),
    configurable('SOAP', { S: { price: 2 }, L: { price: 2 } }, holding(100, 1)),
  ]);

  test.each([
    ['SHAMPOO', '$16.63 / 1 kilogram'],
    ['WINE', '$13.32 / 1 litre'],
    ['RIBBON', '$2.50 / 1 metre'],
    ['PACK', '$0.99 / 1 piece'],
    ['LOOSE', '$1.66 / 100 gram'],
    ['SALE', '$16.00 / 1 litre'],
    ['EXACT', '$134.23 / 1 kilogram'],
    ['COFFEE', '$9.00 - $12.00 / 1 kilogram'],
    ['SOAP', '$20.00 / 1 kilogram'],
  ])('%s shows %s', async (sku, text) => {
    expect(await shop.main(sku, BASE)).toBe(`Base price: ${text}`);
    expect(await shop.card(sku, '.base-price')).toBe(`(${text})`);
  });

  test('it comes from the displayed price, which shoppers can check', async () => {
    expect(await shop.card('ODD', '.price-box, .base-price')).toBe('$18.27 ($57.09 / 1 kilogram)');
  });

  test('each variant has its own, for when it is chosen', async () => {
    const { product } = await shop.open('COFFEE');
    const lines = (await shop.page('/coffee.html'))(BASE).data('variants');
    expect(product.children.map(({ id }) => lines[id])).toEqual([
      'Base price: $12.00 / 1 kilogram',
      'Base price: $9.00 / 1 kilogram',
    ]);
  });

  test('a product can opt out, and nothing here is reported', async () => {
    expect(await shop.main('OFF', BASE)).toBe('');
    expect(shop.warnings).toEqual([]);
  });

  test.each([
    [holding(0, 1).additional_attributes, 'baseprice_product_amount is "0"'],
    ['baseprice_unit_id=1', 'baseprice_product_amount is missing'],
    [holding(5, 77).additional_attributes, 'baseprice_unit_id is "77"'],
  ])('%s shows nothing and is reported', async (attributes, message) => {
    const sku = `BAD${shop.warnings.length}`;
    await shop.importCsv([simple(sku, 5, { additional_attributes: attributes })]);
    expect(shop.warnings.at(-1)).toMatchObject({ line: 2, message: expect.stringContaining(message) });
    expect(await shop.main(sku, BASE)).toBe('');
  });

  test('custom units work until they are made inactive', async () => {
    await shop.importCsv(`${UNITS}10,fluid ounce,litre,33.814,1`);
    await shop.importCsv([simple('COLA', 2, holding(12, 10))]);
    expect(await shop.main('COLA', BASE)).toBe('Base price: $5.64 / 1 litre');
    await shop.importCsv(`${UNITS}10,fluid ounce,litre,33.814,0`);
    expect(await shop.main('COLA', BASE)).toBe('');
  });

  test.each([
    ['11,grams,liter,1000,1', 'There is no conversion from grams to liter.'],
    ['11,gram,kg,100,1', 'is 1000, not 100.'],
    ['11,cup,litre,0,1', 'must be above zero'],
  ])('the unit %s is refused', async (row, message) => {
    expect((await refusal(() => shop.importCsv(UNITS + row))).message).toContain(message);
  });

  test('templates have six placeholders, keep unknown ones, and stay text', async () => {
    const all =
      '{{unit_price}}|{{reference_amount}}|{{reference_unit}}|{{product_amount}}|{{measure_unit}}|{{product_price}}';
    await shop.configure('baseprice/product/template', `<b>${all}</b> {{constructor}}`);
    await shop.configure('baseprice/product/css_class', 'unit" onclick="x');
    expect(await shop.main('SHAMPOO', BASE)).toBe('<b>$16.63|1|kilogram|300|gram|$4.99</b> {{constructor}}');
    expect((await shop.page('/shampoo.html'))(BASE).attr('class')).toBe('unit" onclick="x');
  });

  test.each([
    ['baseprice/product/enabled', [false, true, true]],
    ['baseprice/category/enabled', [true, false, true]],
    ['baseprice/cart/enabled', [true, true, false]],
    ['baseprice/general/enabled', [false, false, false]],
  ])('%s switches its places off', async (path, expected) => {
    await shop.configure(path, '0');
    const texts = [
      await shop.main('WINE', BASE),
      await shop.card('WINE', '[data-role=base-price]'),
      await cartText(shop, 'WINE', 1),
    ];
    await shop.configure(path, '1');
    expect(texts.map(Boolean)).toEqual(expected);
  });
});

test('the base price follows tax and tiers, on the page and in the cart', async () => {
  const settings = { 'tax/display/type': '2', 'tax/cart_display/price': '2' };
  const shop = await priceShop([simple('NUTS', 10, holding(500, 1))], {
    rules: vat(19),
    tiers: [tier('NUTS', 5, 8)],
    settings,
  });
  expect(await shop.main('NUTS', BASE)).toBe('Base price: $23.80 / 1 kilogram');
  expect(await shop.main('NUTS', '.prices-tier .base-price')).toBe('Base price: $19.04 / 1 kilogram');
  expect(await cartText(shop, 'NUTS', 5)).toBe('Base price: $19.04 / 1 kilogram');
});

test('the switches for search results and the mini-cart leave category pages alone', async () => {
  const shop = await priceShop([simple('WINE', 9.99, holding(0.75, 6))]);
  const { product, prices } = await shop.open('WINE');
  const item = { product, shownPrice: prices.unit(product).final };
  const miniCart = () => {
    const request = new Request({ store: shop.context().store, dictionaryFor: () => new Map() });
    return shop.get('Vitrine\\BasePrice\\Model\\MiniCartBasePrice').textOf(request, item);
  };
  expect(await miniCart()).toBe('Base price: $13.32 / 1 litre');
  await shop.configure('baseprice/cart/minicart_enabled', '0');
  await shop.configure('baseprice/category/search_enabled', '0');
  expect(await miniCart()).toBeUndefined();
  expect(await shop.card('WINE', '.base-price')).toBe('($13.32 / 1 litre)');
});
