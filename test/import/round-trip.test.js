import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { CLEAR, csv, openCatalog, simple } from '../catalog/support.js';
import { createProject, vitrine } from '../support/project.js';

const ENTITIES = ['advanced_pricing', 'catalog_product', 'catalog_category', 'catalog_attribute'];
const demo = (path) => fileURLToPath(new URL(`../../demo/${path}`, import.meta.url));
const exportAll = (shop) => Promise.all(ENTITIES.map((entity) => shop.exported(entity)));

it('imports the demo once, and again from its export', async () => {
  const [shop, copy] = [await openCatalog(), await openCatalog()];
  const files = ENTITIES.map((entity) => readFileSync(demo(`${entity}.csv`)));
  await shop.load(files, { imageFolder: demo('media') });
  // That class comes with the demo's rules, which are not imported here.
  expect(shop.warnings).toEqual([expect.stringContaining('no tax class "Food"')]);
  const exported = await exportAll(shop);
  expect((await shop.load(files))[2]).toMatch(/\(0 new, 0 changed/);
  expect(await exportAll(shop)).toEqual(exported);

  await copy.load(exported);
  expect(await exportAll(copy)).toEqual(exported);
  const stored = ({ app }) => app.db.selectFrom('catalog_product').select('data').orderBy('product_id').execute();
  const parsed = async (one) => (await stored(one)).map(({ data }) => JSON.parse(data));
  expect(await parsed(copy)).toEqual(await parsed(shop));
});

it('exports formulas as text, and numbers as numbers', async () => {
  const shop = await openCatalog();
  await shop.load(csv(simple('=A1', { name: '@SUM(1)', meta_title: "''+1", description: '-1+1', qty: '-5' })));
  expect(await shop.rows()).toMatchObject([
    { sku: "'=A1", name: "'@SUM(1)", meta_title: "''+1", description: "'-1+1", qty: '-5' },
  ]);
  expect((await shop.product('=A1')).metaTitle).toBe("'+1");
});

const PIECES = [...'ab1 ,;|="\'&<>/\\+-@#\n\té', '&amp;', '&trade;', '&#44;', ',x=', ';x=', '|x=', '<b>', CLEAR];
const awkward = fc
  .array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 5 })
  .map((pieces) => pieces.join('').trim())
  .filter(Boolean);

it('brings any text through an export and an import unchanged, in every kind of cell', async () => {
  const texts = fc.sample(fc.tuple(awkward, awkward), { seed: 7, numRuns: 400 });
  const [shop, copy] = [await openCatalog(), await openCatalog()];
  const productOf = async ([a, b], index, change) => {
    const categories = shop.model('CategoryWriter');
    const parentId = await categories.save(change, { name: `${a}${index}` });
    const price = { price: '1', isPercent: false };
    return {
      sku: `${a}~${index}`.replace(/\s/g, '_'),
      type: 'simple',
      name: a,
      urlKey: `p${index}`,
      price: '1',
      description: a + b,
      categoryIds: [await categories.save(change, { parentId, name: b })],
      attributes: { one: a, two: b },
      relatedSkus: [`${a}1`, `${b}2`],
      gallery: ['/a.jpg', '/b.jpg'],
      galleryLabels: [a, b],
      customOptions: [
        { title: a, type: 'radio', isRequired: true, ...price, price: '0', values: [{ title: b, ...price, sku: a }] },
      ],
      groupedItems: [{ sku: a, qty: '1' }],
      stores: { de: { metaTitle: b, specialPrice: null, attributes: { one: b, two: '' } } },
    };
  };
  await shop.model('CatalogTransaction').run(async (change) => {
    const products = [];
    for (const [index, pair] of texts.entries()) products.push(await productOf(pair, index, change));
    await shop.model('ProductWriter').save(change, products);
  });

  const exported = await shop.exported();
  expect(
    parse(exported)
      .flat()
      .filter((cell) => /^[=+@-]/.test(cell) && Number.isNaN(Number(cell))),
  ).toEqual([]);
  await copy.load(exported);
  const stored = async (one) => {
    const products = [];
    for await (const page of one.model('ProductStorage').pages(one.app.db)) products.push(...page);
    return products;
  };
  const [originals, copies] = [await stored(shop), await stored(copy)];
  expect(copies).toHaveLength(texts.length);
  for (const [index, product] of copies.entries()) expect(product).toEqual(originals[index]);
  expect(await copy.exported()).toBe(exported);
});

it('runs from the command line', async () => {
  const root = createProject({ 'good.csv': csv(simple('A')), 'bad.csv': csv(simple('B', { price: 'x' })) });
  await vitrine(root, ['init']);
  expect(await vitrine(root, ['catalog:import', join(root, 'good.csv')])).toMatchObject({
    ok: true,
    stdout: 'good.csv: 1 product (1 new, 0 changed, 0 unchanged)\n',
    stderr: expect.stringContaining('Reading good.csv 100%'),
  });
  expect(await vitrine(root, ['catalog:import', join(root, 'bad.csv')])).toMatchObject({
    ok: false,
    stderr: expect.stringContaining('bad.csv:2  error  import/bad-value\n  Row 2, column "price"'),
  });
  expect(parse((await vitrine(root, ['catalog:export'])).stdout, { columns: true })).toMatchObject([
    { sku: 'A', price: '10' },
  ]);
});
