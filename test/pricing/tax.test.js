import { describe, expect, test } from 'vitest';
import { refusal } from '../support/project.js';
import { configurable, priceShop, simple, taxRule, vat } from './price-shop.js';

const HEADER = 'Code,Country,State,Zip/Post Code,Rate,Zip/Post is Range,Range From,Range To,default\n';

describe('rates', async () => {
  const shop = await priceShop([simple('A', 10)]);
  await shop.importCsv(`${HEADER}Any,US,*,*,1,,,,
State,US,NY,*,4,,,,New York tax
Prefix,US,NY,100*,5,,,,
Range,US,NY,,6,1,10010,10019,
Exact,US,NY,10011,7%,,,,
GST,CA,*,*,5,,,,
PST,CA,BC,*,7,,,,
QST,CA,QC,*,9.5,,,,
Levy,CA,ON,*,8,,,,`);
  const rules = [
    ...['Any', 'State', 'Prefix', 'Range', 'Exact'].map((rate) => taxRule(rate, { code: 'US' })),
    taxRule('GST'),
    taxRule('PST'),
    taxRule('QST', { priority: 1 }),
    taxRule('Levy', { priority: 1, calculate_subtotal: 1 }),
  ];
  await shop.importRules({ tax: { rules } });
  const table = await shop.get('Magento\\Tax\\Model\\Calculation').prepare(shop.context());

  test.each([
    [['US', 'TX'], 1],
    [['US', 'NY', '14201'], 4],
    [['US', 'NY', '10001'], 5],
    [['US', 'NY', '10019'], 6],
    [['US', 'ny', '10011-1234'], 7],
    [['CA', 'BC'], 12],
    [['CA', 'QC'], 14.975],
    [['CA', 'ON'], 13],
    [['DE'], 0],
  ])('%j is taxed at %d', ([country, region, postcode], percent) => {
    expect(table.rate('Taxable Goods', { country, region, postcode }).percent.toNumber()).toBe(percent);
  });

  test('the defaults are the default class and destination; None is untaxed', () => {
    expect([table.rate(), table.rate('2'), table.rate('None')].map(({ percent }) => percent.toNumber())).toEqual([
      1, 1, 0,
    ]);
    expect(table.rate('2', { country: 'US', region: 'NY' }).applied[0].title).toBe('New York tax');
  });

  test.each([
    ['X,USA,*,*,5,,,,', 'column "country"'],
    ['X,US,Texas,*,5,,,,', 'column "state"'],
    ['X,US,*,*,825,,,,', 'column "rate"'],
    ['X,CH,*,8001.0,5,,,,', 'without decimals'],
    ['X,US,MA,2108,5,,,,', 'five digits'],
    ['X,US,*,,5,1,20,10,', 'the lower first'],
    ['X,US,*,*,5,,,,\nX,US,*,*,6,,,,', 'Row 2 has the same code'],
  ])('the file refuses %j', async (row, message) => {
    expect((await refusal(() => shop.importCsv(HEADER + row))).message).toContain(message);
  });
});

describe('display', async () => {
  const products = [
    simple('ODD', '8.325'),
    simple('A', 119),
    configurable('TEE', { S: { price: 100 }, M: { price: 150 } }),
  ];
  const shop = await priceShop(products, { rules: vat(20), settings: { 'tax/display/type': '2' } });

  test('a net price is not rounded before tax is added', async () => {
    expect(await shop.main('ODD', '.price-box')).toBe('$9.99');
    await shop.configure('tax/cart_display/price', '2');
    for (const algorithm of ['UNIT', 'ROW', 'TOTAL']) {
      await shop.configure('tax/calculation/algorithm', `${algorithm}_BASE_CALCULATION`);
      expect(await shop.cart('ODD', 3, '.col.price .price, .grand.totals .price')).toBe('$9.99$29.97');
    }
  });

  test('a variant has the same tax before and after it is chosen', async () => {
    const { product, prices } = await shop.open('TEE');
    expect(await shop.main('TEE', '[data-price-type=finalPrice]')).toBe('$120.00');
    expect(prices.offer(product.children[0], 1, product).final.value.toNumber()).toBe(120);
  });

  test("both prices have Magento's ids and labels", async () => {
    await shop.configure('tax/display/type', '3');
    const $ = await shop.page('/odd.html');
    expect($('#price-including-tax-product-price-1.price-including-tax').data()).toMatchObject({
      label: 'Incl. Tax',
      priceAmount: 9.99,
    });
    expect($('#price-excluding-tax-product-price-1').data()).toEqual({
      label: 'Excl. Tax',
      priceAmount: 8.33,
      priceType: 'basePrice',
    });
    expect(await shop.card('TEE', '.price-excluding-tax')).toBe('$100.00 - $150.00');
  });

  test("gross prices lose the shop's tax and gain the buyer's, unless trade is cross-border", async () => {
    const rates = [
      { code: 'DE', country: 'DE', rate: 19 },
      { code: 'AT', country: 'AT', rate: 20 },
    ];
    const settings = { calculation: { price_includes_tax: 1 }, defaults: { country: 'DE' }, display: { type: 2 } };
    await shop.importRules({
      tax: { rates, rules: [taxRule(['DE', 'AT'])], settings, shipping_origin: { country_id: 'DE' } },
    });
    expect(await shop.range('A')).toEqual([119, 119]);
    await shop.configure('tax/defaults/country', 'AT');
    expect(await shop.range('A')).toEqual([120, 120]);
    await shop.configure('tax/calculation/cross_border_trade_enabled', '1');
    expect(await shop.range('A')).toEqual([119, 119]);
    await shop.configure('tax/display/type', '1');
    expect(await shop.range('A')).toEqual([99.17, 99.17]);
  });

  test('the note says what the price holds', async () => {
    expect(await shop.card('A', '.price-note')).toBe('');
    await shop.configure('tax/display/show_note', '1');
    await shop.configure('tax/display/type', '2');
    expect([await shop.card('A', '.price-note'), await shop.main('A', '.price-note')]).toEqual(
      Array(2).fill('incl. VAT, plus shipping'),
    );
  });
});
