import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import sharp from 'sharp';
import { beforeAll, describe, expect, it } from 'vitest';
import { cardNames, demoProject } from '../storefront/support.js';
import { EVERYTHING, idIn, messagesOf, namesIn, serveAdmin, textsOf, valuesIn } from './support.js';

const SAVED = 'Your changes were saved.';
const PRODUCTS = '/admin/catalog/product/';
const CATEGORIES = '/admin/catalog/category/';
let root;
let admin;
let owner;
let shopper;

beforeAll(async () => {
  root = await demoProject();
  admin = await serveAdmin(root);
  owner = await admin.userWith(EVERYTHING);
  shopper = admin.visitor();
}, 240_000);

const storage = () => admin.get('Magento\\Catalog\\Model\\ProductStorage');
const stored = async (sku) => (await storage().bySkus(admin.app.db, [sku])).get(sku.toLowerCase());
const editUrl = async (sku, rest = '') => `${PRODUCTS}edit/id/${(await stored(sku)).id}/${rest}`;
const edit = async (sku, changes, files) => owner.save(await editUrl(sku), changes, files);
const picture = (background) =>
  sharp({ create: { width: 8, height: 8, channels: 3, background } })
    .png()
    .toBuffer();

async function create(sku, fields = {}, files = {}) {
  const page = await owner.save(`${PRODUCTS}new`, { sku, name: sku, price: 10, ...fields }, files);
  expect(messagesOf(page)).toBe(SAVED);
  return page;
}

async function allProducts() {
  const products = [];
  for await (const page of storage().pages(admin.app.db)) products.push(...page);
  return products;
}

describe('the product form', () => {
  it('changes nothing but the field that was edited, for every type', async () => {
    const richest = new Map();
    for (const product of (await allProducts()).sort((a, b) => JSON.stringify(a).length - JSON.stringify(b).length))
      richest.set(`${product.type} ${product.bundlePriceType}`, product);
    expect(new Set([...richest.values()].map(({ type }) => type)).size).toBe(6);
    for (const before of richest.values()) {
      expect(messagesOf(await edit(before.sku, { metaTitle: 'New' })), before.sku).toBe(SAVED);
      const after = await stored(before.sku);
      expect(after).toEqual({
        ...before,
        metaTitle: 'New',
        extra: { ...before.extra, updated_at: expect.any(String) },
      });
    }
  });

  it('makes a product with a picture, a category, tier prices, attributes and a base price', async () => {
    const category = await owner.save(`${CATEGORIES}new`, { name: 'Bath' });
    const fields = {
      ...{ name: 'Shampoo <b>', price: 4.99, qty: 3, categoryIds: idIn(category) },
      ...{ description: '<p>Mild</p><script>alert(1)</script>', baseprice_product_amount: 300, baseprice_unit_id: 1 },
      ...{ 'tierPrices.qty': 2, 'tierPrices.value': 4, 'attributes.code': 'scent', 'attributes.value': 'Pine' },
    };
    const page = await create('SHAMPOO', fields, { image: ['../Front View.png', await picture('red')] });
    expect(textsOf(page, '#fieldset-base_price .static')).toEqual(['$16.63 / 1 kilogram']);
    expect(await stored('SHAMPOO')).toMatchObject({
      description: '<p>Mild</p>',
      image: expect.stringMatching(/^\/\w\w\/front-view-\w+\.png$/),
      tierPrices: [{ qty: '2', value: '4', isPercent: false }],
      attributes: { scent: 'Pine' },
    });
    const listing = await shopper.get('/bath.html');
    expect(cardNames(listing)).toEqual(['Shampoo <b>']);
    expect(textsOf(listing, '.base-price')).toEqual(['($16.63 / 1 kilogram)']);
    expect((await shopper.get(listing.$('.products img').attr('src'))).status).toBe(200);
  });

  it('orders and removes pictures, and keeps good uploads when one is refused', async () => {
    await create('POSTER');
    const uploads = [
      ['a.png', await picture('green')],
      ['b.png', await picture('blue')],
      ['c.png', '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>'],
    ];
    const refused = await edit('POSTER', {}, { image: uploads });
    expect(messagesOf(refused)).toContain('"c.png" is not a JPEG');
    const [a, b] = valuesIn(await owner.save(refused), 'image.file');
    expect(await stored('POSTER')).toMatchObject({ image: a, gallery: [a, b] });
    await edit('POSTER', { 'image.place': [1, 1], 'image.main': b, 'image.label': ['A', 'B'] });
    expect(await stored('POSTER')).toMatchObject({ smallImage: b, smallImageLabel: 'B', gallery: [b, a] });
    await edit('POSTER', { 'image.remove': b });
    expect(await stored('POSTER')).toMatchObject({ image: a, thumbnail: a, gallery: [a] });
    expect(readdirSync(join(root, 'pub/media'), { recursive: true }).join()).not.toMatch(/\/c-\w+\./);
  });

  it.each([
    [{ sku: 'teapot' }, 'SKU: Another product has this SKU.'],
    [{ price: '' }, 'Price: "REFUSED" has no price.'],
    [{ urlKey: 'bath' }, 'would both be at /bath.html'],
    [{ specialFrom: '2030-02-01', specialTo: '2030-01-01' }, 'It ends before it starts.'],
    [{ baseprice_product_amount: 300 }, 'Unit: A base price needs an amount and an active unit.'],
    [{ 'tierPrices.value': 101, 'tierPrices.isPercent': 0 }, 'A percentage is at most 100.'],
    [{ 'attributes.code': 'constructor', 'attributes.value': 'x' }, '"constructor" cannot be a code'],
    [{ 'image.file': '/../../env.json' }, 'is not a path within the media folder'],
    [{ relatedSkus: 'NOTHING' }, 'There is no product "NOTHING".'],
  ])('refuses %j and keeps what was typed', async (fields, message) => {
    const page = await owner.save(`${PRODUCTS}new`, { sku: 'REFUSED', name: 'Typed', price: 1, ...fields });
    expect(messagesOf(page)).toContain(message);
    for (const [name, value] of Object.entries({ name: 'Typed', ...fields }))
      expect(valuesIn(page, name)).toContain(String(value));
    expect(await stored('REFUSED')).toBeUndefined();
  });

  it('gives a store view values of its own, and takes them back', async () => {
    await create('DISH', { name: 'Dish', websites: ['base', 'de'] });
    const inGerman = await editUrl('DISH', 'store/de/');
    await owner.save(inGerman, { name: 'Schale', visibility: 'catalog' });
    expect((await stored('DISH')).stores).toEqual({ de: { name: 'Schale', visibility: 'catalog' } });
    expect(textsOf(await shopper.get('/de/dish.html'), 'h1')).toEqual(['Schale']);
    expect(textsOf(await shopper.get('/dish.html'), 'h1')).toEqual(['Dish']);
    expect((await owner.open(inGerman)).$('[name=visibility] [value=""]').length).toBe(1);
    await owner.save(inGerman, { name: '', visibility: '' });
    expect(textsOf(await shopper.get('/de/dish.html'), 'h1')).toEqual(['Dish']);
  });

  it('keeps a shared special price out of a store view', async () => {
    await create('SALE', { specialPrice: 6, websites: ['base', 'de'] });
    const priceInGerman = async () => textsOf(await shopper.get('/de/sale.html'), '[data-price-type=finalPrice]')[0];
    await owner.save(await editUrl('SALE', 'store/de/'), { hasNoSpecialPrice: 1 });
    expect(await priceInGerman()).toBe('10,00 €');
    await owner.save(await editUrl('SALE', 'store/de/'), { hasNoSpecialPrice: undefined });
    expect(await priceInGerman()).toBe('6,00 €');
  });

  it('edits custom options, which keep the ids that carts hold', async () => {
    const options = (price) => ({
      'customOptions.title': ['Wrap', 'Wrap', 'Note'],
      'customOptions.type': ['radio', 'radio', 'field'],
      'customOptions.value': ['Paper', 'Cloth', ''],
      'customOptions.price': ['', price, 1],
    });
    await create('PRESENT', options(3));
    const [wrap, note] = (await stored('PRESENT')).customOptions;
    await edit('PRESENT', options(4.5));
    const values = [wrap.values[0], { ...wrap.values[1], price: '4.5' }];
    expect((await stored('PRESENT')).customOptions).toEqual([{ ...wrap, values }, note]);
    expect(textsOf(await shopper.get('/present.html'), '.product-info-main').join()).toMatch(/Cloth.*\$4\.50.*Note/);
  });

  it('builds configurable, grouped, bundle and downloadable products that the shop sells', async () => {
    const sized = (size, price) => ({ price, visibility: 'none', 'attributes.code': 'size', 'attributes.value': size });
    await create('CUP-S', sized('S', 7));
    await create('CUP-L', sized('L', 9));
    const parts = {
      configurable: [{ variants: 'CUP-S\ncup-l', axes: 'size' }, '$7.00'],
      grouped: [{ 'groupedItems.sku': ['CUP-L', ''], 'groupedItems.qty': [1, ''] }, '$9.00'],
      bundle: [
        {
          'bundleOptions.title': 'Cup',
          'bundleOptions.sku': 'CUP-L',
          'bundleOptions.qty': 2,
          'bundleOptions.isRequired': 0,
        },
        '$18.00',
      ],
      downloadable: [{ 'links.title': 'Manual', 'links.url': 'https://example.com/a.pdf' }, 'Manual'],
    };
    for (const [type, [fields, shown]] of Object.entries(parts)) {
      expect(messagesOf(await owner.save(await create(`MY-${type}`, { type }), fields)), type).toBe(SAVED);
      expect(textsOf(await shopper.get(`/my-${type}.html`), '.product-info-main').join(), type).toContain(shown);
    }
    expect(namesIn(await owner.open(`${PRODUCTS}?filter.parent=MY-configurable`))).toEqual(['CUP-L', 'CUP-S']);
    expect(messagesOf(await edit('MY-configurable', { variants: 'MY-grouped' }))).toContain('cannot be part of one');
    expect(messagesOf(await edit('MY-configurable', { variants: 'TEAPOT' }))).toContain('"TEAPOT" has no size.');
  });
});

describe('the product grid', () => {
  const exported = async (query) =>
    parse((await owner.get(`${PRODUCTS}export/?${query}`)).text, { bom: true, columns: true });

  it('filters by stock as the shop sees it', async () => {
    await create('LAST', { qty: 0 });
    await create('LATER', { qty: 0, backorders: 1 });
    const all = await exported('');
    const soldOut = await exported('filter.isAvailable=0');
    expect(all.length).toBe((await allProducts()).length);
    expect(soldOut).toEqual(all.filter(({ Stock }) => Stock === 'Out of stock'));
    expect(soldOut.map(({ SKU }) => SKU).filter((sku) => sku.startsWith('LA'))).toEqual(['LAST']);
    expect(textsOf(await owner.open('/admin/'), '.figure')).toContain(`Out of stock ${soldOut.length}`);
  });

  it('exports a formula as text, as does the catalog’s own export', async () => {
    await create('FORMULA', { name: '=1+1' });
    expect((await exported('q=formula'))[0].Name).toBe("'=1+1");
    const { text } = await owner.get('/admin/transfer/export/index/entity/catalog_product');
    expect(parse(text, { bom: true, columns: true }).at(-1).name).toBe("'=1+1");
  });

  it('disables and deletes', async () => {
    const id = idIn(await create('GONE'));
    await owner.run(PRODUCTS, 'disable', [id]);
    expect((await shopper.get('/gone.html')).status).toBe(404);
    await owner.run(PRODUCTS, 'enable', [id]);
    expect((await shopper.get('/gone.html')).status).toBe(200);
    expect(messagesOf(await owner.run(PRODUCTS, 'delete', [id]))).toBe('Records deleted: 1.');
    expect((await shopper.get('/gone.html')).status).toBe(404);
  });
});

describe('categories', () => {
  it('move with a redirect, never into themselves, and go without their products', async () => {
    const outer = await owner.save(`${CATEGORIES}new`, { name: 'Garden' }, { image: ['g.png', await picture('lime')] });
    const inner = await owner.save(`${CATEGORIES}new`, { name: 'Seeds' });
    const ids = [idIn(outer), idIn(inner)];
    expect(outer.$('.preview').length).toBe(1);
    await create('CRESS', { categoryIds: ids[1] });
    await owner.save(inner, { parentId: ids[0] });
    expect((await shopper.get('/seeds.html')).headers.location).toBe('/garden/seeds.html');
    expect(cardNames(await shopper.get('/garden.html'))).toEqual(['CRESS']);
    expect(messagesOf(await owner.save(outer, { parentId: ids[1] }))).toContain('cannot be inside itself');

    await owner.save(`${CATEGORIES}edit/id/${ids[0]}/store/de/`, { isActive: 0 });
    expect((await shopper.get('/de/garden.html')).status).toBe(404);

    expect(messagesOf(await owner.run(CATEGORIES, 'delete', [ids[0]]))).toContain('"Seeds" would have no parent');
    expect(messagesOf(await owner.run(CATEGORIES, 'delete', ids))).toBe('Records deleted: 2.');
    expect((await stored('CRESS')).categoryIds).toEqual([]);
    for (const path of ['/garden.html', '/seeds.html']) expect((await shopper.get(path)).status).toBe(404);
    expect((await shopper.get('/cress.html')).status).toBe(200);
  });
});

describe('base price units', () => {
  it('are added, checked, and kept while a product uses them', async () => {
    const form = '/admin/baseprice/unit/new';
    const wrong = await owner.save(form, { name: 'gram', referenceLabel: 'litre', rate: 1000 });
    expect(messagesOf(wrong)).toContain('There is no conversion from gram to litre.');
    const id = idIn(await owner.save(form, { name: 'fluid ounce', referenceLabel: 'litre', rate: 33.814 }));
    await create('SYRUP', { baseprice_product_amount: 10, baseprice_unit_id: id });
    expect(textsOf(await shopper.get('/syrup.html'), '.base-price')[0]).toBe('Base price: $33.81 / 1 litre');
    expect(messagesOf(await owner.run('/admin/baseprice/unit/', 'delete', [2, id]))).toContain(
      '"SYRUP" uses this unit',
    );
    expect(namesIn(await owner.open('/admin/baseprice/unit/'))).toContain('milligram');
  });
});

describe('the import page', () => {
  const upload = (text, fields) =>
    owner.submit('/admin/transfer/import/', 'main form', fields, { files: ['spring.csv', text] });

  it('reports each mistake with its file and line, and changes nothing', async () => {
    const page = await upload('sku,name,price\nTRAY,Tray,5\nMAT,Mat,<b>cheap</b>\n');
    expect(page.status).toBe(422);
    expect(textsOf(page, '.findings tbody tr')[0]).toMatch(/^Error spring\.csv 3 Row 3, column "price": .*<b>cheap/);
    expect(await stored('TRAY')).toBeUndefined();
    expect(textsOf(await upload('a,b\n1,2\n'), '.findings').join()).toContain('no header that Vitrine knows');
  });

  it('checks first if asked, and then imports', async () => {
    const csv = 'sku,name,price\nTRAY,Tray,5\n';
    expect(messagesOf(await upload(csv, { dry_run: 1 }))).toContain('Nothing was changed yet.');
    expect(await stored('TRAY')).toBeUndefined();
    expect(messagesOf(await upload(csv))).toContain('spring.csv: 1 product (1 new');
    expect((await shopper.get('/tray.html')).status).toBe(200);
  });
});
