import { beforeAll, describe, expect, it } from 'vitest';
import { child, csv, openCatalog, STORES, simple } from '../catalog/support.js';
import { openApp } from '../support/shop.js';

const BOTH = { product_websites: 'base,de' };
const german = (sku, name) => [
  simple(sku, { name: sku, product_websites: 'de' }),
  { sku, store_view_code: 'de', name },
];
const CATALOG = csv(
  simple('24-MB01', { name: 'Duffle', description: '<p>A roomy <b>b</b>ag.</p><p>Zip&nbsp;&amp; strap</p>' }),
  simple('24-MB01X', { name: 'Large Travel Bag with Wheels' }),
  simple('TOTE', { name: 'Tote Bag' }),
  simple('CAFE', { name: 'Café Crème Cups™', categories: 'Default Category/Kitchen/Crockery' }),
  simple('RUN', { name: 'Men’s Running T-Shirt', additional_attributes: 'material=Cotton,sale=Yes', ...BOTH }),
  simple('SCARF', { name: 'Scarf', product_type: 'configurable', configurable_variations: 'sku=V77-1,color=Ochre' }),
  child('V77-1', { name: 'Unlisted' }),
  simple('SHELF', { name: 'Shelf Bag', visibility: 'Catalog' }),
  simple('OFF', { name: 'Off Bag', product_online: '0' }),
  simple('GONE', { name: 'Gone Bag', is_in_stock: '0' }),
  simple('TEA', { name: '緑茶 Чайник', visibility: 'Search' }),
  ...german('D1', 'Große Kaffeetasse'),
  ...german('D2', 'Tasse für Kräutertee'),
  ...german('D3', 'Blaues Sofa'),
  ...german('D4', 'Olivenöl im Glas'),
);
const LABELS = 'attribute_code,store_view_code,option,label\nmaterial,de,Cotton,Baumwolle';

async function openWithCatalog() {
  const system = { stores: { de: { 'general/locale/code': 'de_DE' } } };
  const shop = await openCatalog({ 'app/etc/config.json': JSON.stringify({ stores: STORES, system }) });
  await shop.load([CATALOG, LABELS]);
  return { ...shop, found: (text, store) => shop.listed({ isSearch: true, text, sort: 'relevance' }, store) };
}

describe('a search', () => {
  let shop;
  beforeAll(async () => {
    shop = await openWithCatalog();
  });

  it.each([
    ['BAGS', ['TOTE', '24-MB01X', '24-MB01']],
    ['the bag for travelling', ['24-MB01X']],
    ['bag cups', []],
    ['cafe creme cup', ['CAFE']],
    ['CAFE\u0301', ['CAFE']],
    ["men's runs", ['RUN']],
    ['man tshirt', ['RUN']],
    ['runni', ['RUN']],
    ['scarves', ['SCARF']],
    ['zip straps', ['24-MB01']],
    ['24-mb01', ['24-MB01', '24-MB01X']],
    ['24MB01X', ['24-MB01X']],
    ['mb0', ['24-MB01', '24-MB01X']],
    ['V77-1', ['SCARF']],
    ['ochre', ['SCARF']],
    ['cotton', ['RUN']],
    ['kitchen cups', ['CAFE']],
    ['茶', ['TEA']],
    ['ЧАЙНИК', ['TEA']],
    ...['unlisted', 'yes', 'nbsp', 'amp', '', '%', '_', '\0', "' OR 9=9 --", '*"('].map((text) => [text, []]),
  ])('for %j finds %j', async (text, skus) => {
    expect(await shop.found(text)).toEqual(skus);
  });

  it.each([
    ['Tassen', ['D2', 'D1']],
    ['groß', ['D1']],
    ['GROSSER kaffee', ['D1']],
    ['kraeutertees', ['D2']],
    ['krautertee', ['D2']],
    ['Tees', ['D2']],
    ['die blauen Sofas', ['D3']],
    ['Öle', ['D4']],
    ['oel', ['D4']],
    ['Gläser', ['D4']],
    ['Baumwolle', ['RUN']],
    ['bag', []],
  ])('in German for %j finds %j', async (text, skus) => {
    expect(await shop.found(text, 'de')).toEqual(skus);
  });

  it('refuses a text past the limits', async () => {
    await expect(shop.found('a '.repeat(21))).rejects.toThrow('at most 128 characters and 20 words');
  });
});

describe('the index', () => {
  it('follows names, variants, visibility, labels and categories', async () => {
    const shop = await openWithCatalog();
    expect(await shop.found('crockery')).toEqual(['CAFE']);
    await shop.load([
      csv(
        { sku: 'TOTE', name: 'Tote Basket', description: 'Not a bag' },
        { sku: '24-MB01X', visibility: 'Catalog' },
        { sku: 'GONE', is_in_stock: '1' },
        { sku: 'V77-1', additional_attributes: 'color=Teal' },
      ),
      LABELS.replace('Baumwolle', 'Kattun'),
      'category,store_view_code,name\nDefault Category/Kitchen/Crockery,default,Dishes',
    ]);
    expect(await shop.found('bag')).toEqual(['GONE', '24-MB01', 'TOTE']);
    expect([await shop.found('ochre'), await shop.found('teal')]).toEqual([[], ['SCARF']]);
    expect([await shop.found('baumwolle', 'de'), await shop.found('kattun', 'de')]).toEqual([[], ['RUN']]);
    expect([await shop.found('crockery'), await shop.found('dish')]).toEqual([[], ['CAFE']]);
  });

  it("follows a change of the store's language", async () => {
    const { root, found } = await openWithCatalog();
    expect(await found('ning')).toEqual([]);
    const { get, context } = await openApp(root, { environment: { CONFIG__DEFAULT__GENERAL__LOCALE__CODE: 'de_DE' } });
    expect(
      await get('Magento\\Catalog\\Model\\ProductListing').count(context(), { isSearch: true, text: 'ning' }),
    ).toBe(1);
  });
});
