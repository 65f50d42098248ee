import fc from 'fast-check';
import { vi } from 'vitest';
import { combine, condition, rule, simple, tier, vat } from '../pricing/price-shop.js';
import { CATEGORIES } from './shop.js';

const DAY = 86_400_000;
const EMPTY = '__EMPTY__VALUE__';
const oneOf = fc.constantFrom;

const pricedSku = oneOf('mug', 'jug', 'bowl', 'cap', 'tee-S', 'tee-M');
const anySku = fc.oneof(pricedSku, oneOf('tee', 'set', 'box'));
const store = oneOf('', 'de');
const price = fc.integer({ min: 5, max: 60 });
const flag = oneOf(0, 1);
const word = oneOf('Blue mug', 'Red cap', 'Plain', 'Zinc');
const category = oneOf(...CATEGORIES);
const period = fc.tuple(fc.integer({ min: -1, max: 2 }), fc.nat(2));

/** A period as two dates, counted from today. */
const datesOf = ([start, length]) =>
  [start, start + length].map((days) => new Date(Date.now() + days * DAY).toISOString().slice(0, 10));

const SETTINGS = {
  'cataloginventory/options/show_out_of_stock': ['0', '1'],
  'tax/display/type': ['1', '2', '3'],
  'tax/calculation/price_includes_tax': ['0', '1'],
  'catalog/prior_price/enabled': ['0', '1'],
  'general/locale/timezone': ['Pacific/Auckland', 'America/Los_Angeles'],
  'currency/options/base': ['USD', 'JPY'],
  'catalog/frontend/grid_per_page': ['12', '24'],
  'cms/home/featured_skus': ['cap,box', 'jug,fresh,tee'],
  'design/header/welcome': ['Hello', 'Welcome'],
};

const row = (fields) => fc.record(fields, { noNullPrototype: true }).map((values) => ({ import: values }));

const changesByWeight = [
  [3, row({ sku: pricedSku, store_view_code: store, price })],
  [3, row({ sku: pricedSku, is_in_stock: flag, qty: oneOf(0, 9) })],
  [2, row({ sku: anySku, store_view_code: store, name: word })],
  [2, row({ sku: anySku, store_view_code: store, product_online: oneOf(1, 1, 2) })],
  [1, row({ sku: anySku, visibility: oneOf('Catalog, Search', 'Search', 'Catalog', 'Not Visible Individually') })],
  [1, row({ sku: anySku, product_websites: oneOf('base', 'base,de') })],
  [3, row({ sku: anySku, categories: fc.oneof(category, oneOf('Default Category/New', EMPTY)) })],
  [1, row({ sku: oneOf('jug'), url_key: oneOf('jug', 'pitcher') })],
  [1, row({ sku: anySku, description: word })],
  [1, row({ sku: pricedSku, tax_class_name: oneOf('None', 'Taxable Goods') })],
  [2, row({ sku: pricedSku, additional_attributes: oneOf('color=Blue', 'color=Green', 'material=Zinc') })],
  [2, row({ category, store_view_code: oneOf('default', 'de'), name: word })],
  [2, row({ category, is_active: oneOf(1, 1, 0), is_anchor: flag, include_in_menu: flag, position: fc.nat(3) })],
  [1, row({ attribute_code: oneOf('color'), store_view_code: store, option: oneOf('Blue', 'Red'), label: word })],
  [1, row({ attribute_code: oneOf('color', 'size'), label: word, is_filterable: flag, is_visible_on_front: flag })],
  [1, price.map((amount) => ({ import: simple('fresh', amount, { name: 'Fresh mug', categories: CATEGORIES[0] }) }))],
  [1, fc.tuple(pricedSku, oneOf(1, 3), oneOf(4, '20%')).map((values) => ({ import: tier(...values) }))],
  [4, fc.record({ special: pricedSku, price: fc.integer({ min: 1, max: 9 }), period })],
  [3, fc.record({ rule: oneOf(10, 50), on: oneOf(['color', 'Blue'], ['sku', 'tee'], ['category_ids', '4']), period })],
  [2, fc.record({ tax: oneOf(0, 7, 19) })],
  [
    3,
    oneOf(...Object.entries(SETTINGS)).chain(([setting, values]) =>
      fc.record({ setting: oneOf(setting), value: oneOf(...values), website: oneOf(undefined, 'de') }),
    ),
  ],
  [10, fc.record({ hours: oneOf(1, 5, 11, 11, 23, 23, 700) })],
];

/** Something that can happen to a shop, as plain data so that a failure can show it. */
export const change = fc.oneof(...changesByWeight.map(([weight, arbitrary]) => ({ weight, arbitrary })));

export async function applyChange(shop, { period: days = [0, 0], ...what }) {
  const [from, to] = datesOf(days);
  if (what.import) return shop.import([what.import]);
  if (what.setting) return shop.configure(what.setting, what.value, what.website);
  if (what.hours) return vi.setSystemTime(Date.now() + what.hours * 3_600_000);
  if (what.special) {
    const dates = { special_price_from_date: from, special_price_to_date: to };
    return shop.import([{ sku: what.special, special_price: what.price, ...dates }]);
  }
  if (!what.rule) return shop.importRules(vat(what.tax));
  const conditions = combine([condition(what.on[0], '==', what.on[1])]);
  return shop.importRules({
    catalog_rules: [rule('by_percent', what.rule, { from_date: from, to_date: to, conditions })],
  });
}
