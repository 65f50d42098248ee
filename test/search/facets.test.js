import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CLEAR, child, csv, openCatalog, simple } from '../catalog/support.js';

const VALUES = { color: ['Red', 'Blue', 'Sand'], size: ['S', 'M', 'L'], material: ['Wool', 'Silk', 'Hemp'] };
const SIMPLE_SKUS = ['F', 'G', 'H'];
const SKUS = ['A', 'B', 'C', 'D', 'E', ...SIMPLE_SKUS];
const COMBINATIONS = VALUES.color.flatMap((color) => VALUES.size.map((size) => ({ color, size })));

const product = fc.record({
  price: fc.integer({ min: 1, max: 30 }),
  shelf: fc.constantFrom('Left', 'Right'),
  material: fc.subarray(VALUES.material),
  variants: fc.subarray(COMBINATIONS, { minLength: 1, maxLength: 4 }),
  soldOut: fc.subarray(COMBINATIONS, { maxLength: 3 }),
});
const filters = fc.record({
  color: fc.subarray(VALUES.color),
  size: fc.subarray(VALUES.size),
  material: fc.subarray(VALUES.material),
  price: fc.subarray(['0-10', '10-20', '20-']),
});

function rowsOf({ price, shelf, material, variants, soldOut }, sku) {
  const categories = `Default Category/All/${shelf}`;
  const materials = `material=${material.join('|') || CLEAR}`;
  if (SIMPLE_SKUS.includes(sku)) {
    const [{ color, size }] = variants;
    const qty = soldOut.includes(variants[0]) ? '0' : '5';
    return [simple(sku, { price, qty, categories, additional_attributes: `${materials},color=${color},size=${size}` })];
  }
  const skuOf = ({ color, size }) => `${sku}-${color}-${size}`;
  return [
    ...variants.map((variant) => child(skuOf(variant), { price, qty: soldOut.includes(variant) ? '0' : '5' })),
    simple(sku, {
      product_type: 'configurable',
      categories,
      additional_attributes: materials,
      configurable_variations: variants.map((v) => `sku=${skuOf(v)},color=${v.color},size=${v.size}`).join('|'),
    }),
  ];
}

/** The rule, stated plainly. */
function matches({ price, material, variants, soldOut }, sku, chosen) {
  const offered = SIMPLE_SKUS.includes(sku) ? variants.slice(0, 1) : variants;
  const allows = (code, ...values) => !chosen[code].length || values.some((value) => chosen[code].includes(value));
  return (
    allows('price', price < 10 ? '0-10' : price < 20 ? '10-20' : '20-') &&
    allows('material', ...material) &&
    offered.some((v) => !soldOut.includes(v) && allows('color', v.color) && allows('size', v.size))
  );
}

test('lists, orders and counts agree with the plain rule while the catalog changes', async () => {
  const shop = await openCatalog();
  const catalogs = fc.array(product, { minLength: SKUS.length, maxLength: SKUS.length });
  const property = fc.asyncProperty(catalogs, fc.array(filters, { minLength: 8 }), async (products, choices) => {
    await shop.load(csv(...products.flatMap((one, at) => rowsOf(one, SKUS[at]))));
    const expected = (chosen) => SKUS.filter((sku, at) => matches(products[at], sku, chosen));
    const priceOf = (sku) => products[SKUS.indexOf(sku)].price;
    const shelves = (await shop.tree()).topLevel[0].children;
    for (const chosen of choices) {
      const byPrice = expected(chosen).toSorted((a, b) => priceOf(a) - priceOf(b));
      expect(await shop.listed({ filters: chosen })).toEqual(expected(chosen));
      expect(await shop.listed({ filters: chosen, sort: 'price', page: 2, pageSize: 2 })).toEqual(byPrice.slice(2, 4));

      const context = shop.context();
      const selection = await shop.model('ProductListing').select(context, { filters: chosen });
      const known = await shop.model('AttributeRepository').getAll(context);
      const counts = shop.model('Listing\\AttributeFilter').count(selection, known, chosen);
      for (const [code, values] of Object.entries(VALUES))
        for (const value of values)
          expect(counts.get(code)?.get(value) ?? 0).toBe(expected({ ...chosen, [code]: [value] }).length);
      for (const { id, name } of shelves) {
        const onShelf = expected(chosen).filter((sku) => products[SKUS.indexOf(sku)].shelf === name);
        expect(shop.model('Listing\\CategoryFilter').count(selection, [id])).toEqual([onShelf.length]);
      }
    }
  });
  await fc.assert(property, { seed: 5, numRuns: 12 });
});

test('products whose ids lie in different segments are listed, sorted and found together', async () => {
  const shop = await openCatalog();
  await shop.load(csv(simple('NEAR', { name: 'Zinc Mug', price: '5' })));
  const placeholder = { product_id: 20_000, sku_key: 'gap', type: 'simple', data: '{"sku":"GAP"}', extra: '{}' };
  await shop.app.db.insertInto('catalog_product').values(placeholder).execute();
  await shop.load(csv(simple('FAR', { name: 'Clay Mug', price: '3' })));
  expect((await shop.product('FAR')).id).toBe(20_001);
  const mugs = (sort) => shop.listed({ isSearch: true, text: 'mugs', sort });
  expect([await mugs('position'), await mugs('name'), await mugs('price')]).toEqual([
    ['NEAR', 'FAR'],
    ['FAR', 'NEAR'],
    ['FAR', 'NEAR'],
  ]);
  await shop.load('sku,name,price\nNEAR,Zinc Mug,1\nFAR,Clay Jug,3');
  expect([await mugs('price'), await shop.listed({ sort: 'price' })]).toEqual([['NEAR'], ['NEAR', 'FAR']]);
});
