import { beforeAll, describe, expect, it } from 'vitest';
import { writeFiles } from '../support/project.js';
import { openApp, serveShop } from '../support/shop.js';
import { child, csv, openCatalog, STORES, simple } from './support.js';

const TOPS = 'Default Category/Women/Tops';
const CATALOG = csv(
  simple('A', { name: 'Tee 10', categories: TOPS, category_positions: '2', product_websites: 'base,de' }),
  simple('B', { name: 'tee 9', categories: TOPS, category_positions: '1', additional_attributes: 'color=Red|Blue' }),
  {
    sku: 'C',
    name: 'Écharpe',
    categories: 'Default Category/Women',
    product_type: 'configurable',
    configurable_variations: 'sku=C1,color=Red|sku=C2,color=Green',
  },
  child('C1', { categories: TOPS }),
  child('C2', { qty: '0' }),
  simple('OFF', { categories: TOPS, product_online: '0' }),
  simple('GONE', { categories: TOPS, is_in_stock: '0' }),
  simple('FOUND', { categories: TOPS, visibility: 'Search' }),
);

async function openWithCatalog() {
  const shop = await openCatalog();
  await shop.load(CATALOG);
  const [women] = (await shop.tree()).topLevel;
  return { ...shop, women: women.id, tops: women.children[0].id };
}

describe('a listing', () => {
  let shop;
  beforeAll(async () => {
    shop = await openWithCatalog();
  });

  it('holds the enabled, visible, salable products of the category and its descendants, by position', async () => {
    expect(await shop.listed({ categoryId: shop.tops })).toEqual(['B', 'A']);
    expect(await shop.listed({ categoryId: shop.women })).toEqual(['C', 'B', 'A']);
    expect(await shop.listed({ categoryId: shop.women }, 'de')).toEqual(['A']);
    expect(await shop.listed({ isSearch: true })).toEqual(['A', 'B', 'C', 'FOUND']);
  });

  it('sorts names as people do, and pages', async () => {
    expect(await shop.listed({ sort: 'name' })).toEqual(['C', 'B', 'A']);
    const query = { sort: 'name', direction: 'desc', pageSize: 2, page: 2 };
    expect(await shop.model('ProductListing').find(shop.context(), query)).toMatchObject({
      total: 3,
      products: [{ sku: 'C' }],
    });
  });

  it('filters by attributes, those of salable variants included', async () => {
    expect(await shop.listed({ filters: { color: ['Red'] } })).toEqual(['B', 'C']);
    expect(await shop.listed({ filters: { color: ['Blue', 'Green'] } })).toEqual(['B']);
  });
});

describe('a cached listing', () => {
  it('follows a product to another category', async () => {
    const shop = await openWithCatalog();
    await shop.listed({ categoryId: shop.tops });
    await shop.load('sku,categories\nB,Default Category/Men');
    expect(await shop.listed({ categoryId: shop.tops })).toEqual(['A']);
  });

  it('follows a category that stops being an anchor', async () => {
    const shop = await openWithCatalog();
    await shop.listed({ categoryId: shop.women });
    await shop.load('category,is_anchor\nDefault Category/Women,0');
    expect(await shop.listed({ categoryId: shop.women })).toEqual(['C']);
  });

  it('shows sold-out products where a setting says so', async () => {
    const { root, tops } = await openWithCatalog();
    const environment = { CONFIG__DEFAULT__CATALOGINVENTORY__OPTIONS__SHOW_OUT_OF_STOCK: '1' };
    const { get, context } = await openApp(root, { environment });
    const { products } = await get('Magento\\Catalog\\Model\\ProductListing').find(context(), { categoryId: tops });
    expect(products.map(({ sku }) => sku)).toEqual(['GONE', 'B', 'A']);
  });
});

describe('addresses', () => {
  it('redirects former ones straight to the newest, also below a renamed category', async () => {
    const shop = await openWithCatalog();
    await shop.load(['sku,url_key\nA,second', 'category,url_key\nDefault Category/Women,her']);
    await shop.load('sku,url_key\nA,third');
    const visitor = (await serveShop(shop.root)).visitor();
    const moved = {
      '/tee-10.html?a=1': '/third.html?a=1',
      '/de/second.html': '/de/third.html',
      '/women/tops.html': '/her/tops.html',
    };
    for (const [from, location] of Object.entries(moved))
      expect(await visitor.get(from)).toMatchObject({ status: 301, headers: { location } });
    expect((await visitor.get('/third.html')).$('h1').text().trim()).toBe('Tee 10');
    for (const path of ['/c1.html', '/off.html', '/de/tee-9.html']) expect((await visitor.get(path)).status).toBe(404);
  });

  it('lets two products swap theirs, however far apart they are', async () => {
    const shop = await openCatalog();
    const many = Array.from({ length: 600 }, (_, n) => simple(`P${n}`));
    await shop.load(csv(...many));
    await shop.load(csv(...many.map(({ sku }) => ({ sku, qty: '1', url_key: { P0: 'p599', P599: 'p0' }[sku] }))));
    const storage = shop.get('Magento\\UrlRewrite\\Model\\UrlRewriteStorage');
    const find = (path) => storage.find(shop.app.stores.default, path);
    expect(await find('p0.html')).toEqual({ targetPath: 'catalog/product/view/id/600', isRedirect: false });
    expect(await find('p599.html')).toEqual({ targetPath: 'catalog/product/view/id/1', isRedirect: false });
  });

  it('exist in a store that was added after the import', async () => {
    const { root } = await openWithCatalog();
    writeFiles(root, { 'app/etc/config.json': JSON.stringify({ stores: { ...STORES, fr: { website: 'base' } } }) });
    const page = await (await serveShop(root)).visitor().get('/fr/women/tops.html');
    expect(page.$('.products .product-item')).toHaveLength(2);
  });
});
