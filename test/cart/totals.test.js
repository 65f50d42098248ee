import { describe, expect, it } from 'vitest';
import { moduleFiles } from '../support/project.js';
import { shopOf } from './shopper.js';
import { allOf, compare, taxClassOf, taxSection } from './workshop.js';

const PRODUCTS = [
  { sku: 'lamp', price: '119', taxClass: taxClassOf(19) },
  { sku: 'tea', price: '10.7', taxClass: taxClassOf(7) },
];
const COUPON = {
  name: 'Internal',
  simple_action: 'by_percent',
  discount_amount: 10,
  coupon_codes: ['Ten'],
  conditions: allOf('Combine', compare('Address', 'total_qty', '>=', 2)),
};
const rules = { tax: taxSection([19, 7]), cart_rules: [COUPON] };

const display = (value) => Object.fromEntries(['price', 'subtotal'].map((kind) => [`tax/cart_display/${kind}`, value]));
const GROSS = { 'tax/calculation/price_includes_tax': '1', 'tax/calculation/discount_tax': '1' };
const VIEWS = {
  default: {},
  net_gross: display('2'),
  both: { ...display('3'), 'tax/cart_display/full_summary': '1', 'tax/cart_display/grandtotal': '1' },
  gross_gross: { ...GROSS, ...display('2') },
  gross_net: GROSS,
};

const ready = shopOf(PRODUCTS, {
  rules,
  config: {
    stores: Object.fromEntries(Object.keys(VIEWS).map((code) => [code, { name: code, website: 'base' }])),
    system: { stores: VIEWS },
  },
});

async function filledCart(shop, store = 'default') {
  const shopper = shop.shopper(store === 'default' ? '/' : `/${store}/`);
  await shopper.add('lamp');
  return { shopper, page: await shopper.add('tea') };
}

describe('the rows add up under each display setting', () => {
  it.each([
    ['default', '$119.00', ['Subtotal $129.70', 'Discount Ten -$12.97', 'Tax $21.02', 'Order Total $137.75']],
    [
      'net_gross',
      '$141.61',
      [
        'Subtotal $153.06',
        'Discount Ten -$15.31',
        'Order Total $137.75',
        'Includes tax 19% $20.35',
        'Includes tax 7% $0.67',
      ],
    ],
    [
      'both',
      '$141.61 Excl. Tax: $119.00',
      [
        'Subtotal (Excl. Tax) $129.70',
        'Subtotal (Incl. Tax) $153.06',
        'Discount Ten -$12.97',
        'Tax 19% $20.35',
        'Tax 7% $0.67',
        'Order Total (Excl. Tax) $116.73',
        'Order Total $137.75',
      ],
    ],
    [
      'gross_gross',
      '$119.00',
      [
        'Subtotal $129.70',
        'Discount Ten -$12.97',
        'Order Total $116.73',
        'Includes tax 19% $17.10',
        'Includes tax 7% $0.63',
      ],
    ],
    ['gross_net', '$100.00', ['Subtotal $110.00', 'Discount Ten -$11.00', 'Tax $17.73', 'Order Total $116.73']],
  ])('%s', async (store, lamp, totals) => {
    const { shopper, page } = await filledCart(await ready, store);
    const discounted = await shopper.submit(page, '#discount-coupon-form', { 'Discount code': ' tEN ' });
    expect(discounted.rows[0]).toBe(`1 × lamp = ${lamp}`);
    expect(discounted.totals).toEqual(totals);
  });
});

it('a coupon is refused, kept while it waits for its condition, and cancelled', async () => {
  const { shopper } = await filledCart(await ready);
  const send = (fields) => shopper.post('/checkout/cart/couponPost', fields);
  await send({ coupon_code: 'ten' });
  const wrong = await send({ coupon_code: 'eleven' });
  expect(wrong.messages).toEqual(['The coupon code "eleven" is not valid.']);
  expect(wrong.totals).toContain('Discount Ten -$12.97');

  const short = await shopper.update({ 'Quantity: tea': 0 });
  expect(short.totals).toEqual(['Subtotal $119.00', 'Tax $22.61', 'Order Total $141.61']);
  expect(short.$('.discount .note').text()).toContain('does not apply');
  expect((await shopper.add('tea')).totals).toContain('Discount Ten -$12.97');
  expect((await send({ remove: 1 })).totals).toHaveLength(3);
});

it('a module adds a collector with sales.xml, and changes a price with a plugin', async () => {
  const files = moduleFiles(
    'Acme_Fee',
    {
      'etc/sales.xml':
        '<config><section name="quote"><group name="totals"><item name="fee" instance="Acme\\Fee\\Model\\Fee" sort_order="420"/></group></section></config>',
      'Model/Fee.ts': `export default class {
        collect(quote) { quote.surcharges.set('fee', quote.itemsQty.times('1.5')); }
        fetch(quote) { return { code: 'fee', title: 'Packing', value: quote.surcharges.get('fee') }; }
      }`,
      'etc/di.xml':
        '<config><type name="Magento\\Catalog\\Model\\Product\\Type\\Price"><plugin name="cap" type="Acme\\Fee\\Plugin\\Cap"/></type></config>',
      'Plugin/Cap.ts':
        'export default class { afterCalculatePrice(_subject, price) { return price.gt(100) ? price.minus(19) : price; } }',
    },
    ['Magento_Quote'],
  );
  const { page } = await filledCart(await shopOf(PRODUCTS, { rules, files }));
  expect(page.totals).toEqual(['Subtotal $110.70', 'Packing $3.00', 'Tax $19.75', 'Order Total $133.45']);
});

it('the cart works without the tax and cart rule modules', async () => {
  const shop = await shopOf(PRODUCTS, { config: { modules: { Magento_Tax: false, Magento_SalesRule: false } } });
  expect((await filledCart(shop)).page.totals).toEqual(['Subtotal $129.70', 'Order Total $129.70']);
  expect(shop.logger.diagnostics).toEqual([]);
});
