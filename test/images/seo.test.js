import { describe, expect, it } from 'vitest';
import { parseXml } from '../../src/formats/xml';
import { projectWith } from '../storefront/support.js';
import { XSI } from '../support/framework.js';
import { moduleFiles } from '../support/project.js';
import { serveShop } from '../support/shop.js';

const BASE = 'https://shop.example';
const both = { product_websites: 'base,de', categories: 'Default Category/Kitchen' };
const variant = (sku, price, color) => ({
  ...both,
  sku,
  name: sku,
  price,
  visibility: 'Not Visible Individually',
  additional_attributes: `color=${color}`,
});

const root = await projectWith(
  [
    { ...both, sku: 'pot', name: 'Pot', price: '30', special_price: '24.5', base_image: '/pot.svg' },
    { sku: 'pot', store_view_code: 'de', name: 'Topf', url_key: 'topf' },
    { ...both, sku: 'cup', name: 'Cup', product_websites: 'base' },
    { ...both, sku: 'gone', name: 'Gone', is_in_stock: '0', qty: '0' },
    { ...both, sku: 'off', name: 'Off', product_online: '0' },
    variant('red', '10', 'Red'),
    variant('blue', '12', 'Blue'),
    {
      ...both,
      sku: 'pan',
      name: 'Pan',
      product_type: 'configurable',
      configurable_variations: 'sku=red,color=Red|sku=blue,color=Blue',
    },
  ],
  {
    'pub/media/catalog/product/pot.svg': '<svg/>',
    ...moduleFiles('Acme_Small', {
      'etc/di.xml': `<config ${XSI}><type name="Magento\\Sitemap\\Model\\Provider\\Products">
        <arguments><argument name="partSize" xsi:type="number">3</argument></arguments></type></config>`,
    }),
    'app/etc/config.json': JSON.stringify({
      stores: { default: { name: 'English', website: 'base' }, de: { name: 'Deutsch', website: 'de' } },
      system: {
        default: { 'web/unsecure/base_url': `${BASE}/`, 'catalog/frontend/grid_per_page': '2' },
        stores: { de: { 'general/locale/code': 'de_DE', 'currency/options/base': 'EUR' } },
      },
    }),
  },
);
const { get } = (await serveShop(root)).visitor();

async function headOf(path, fetchPage = get) {
  const { $ } = await fetchPage(path);
  const pairs = (selector, key, value) =>
    Object.fromEntries(
      $(selector)
        .toArray()
        .map(({ attribs }) => [attribs[key], attribs[value]]),
    );
  return {
    canonical: $('head link[rel=canonical]').attr('href'),
    alternates: pairs('head link[rel=alternate]', 'hreflang', 'href'),
    preview: pairs('head meta[property]', 'property', 'content'),
    things: JSON.parse($('script[type="application/ld+json"]').text() || '{}')['@graph'],
  };
}

it.each([
  ['/cms/index/index', '/'],
  ['/catalog/product/view/id/1?a=1', '/pot.html'],
  ['/de/topf.html', '/de/topf.html'],
  ['/kitchen.html?p=1&a=1', '/kitchen.html'],
  ['/kitchen.html?p=2', '/kitchen.html?p=2'],
  ['/kitchen.html?p=99', '/kitchen.html?p=2'],
  ['/kitchen.html?p=2&product_list_order=price', '/kitchen.html'],
  ['/kitchen.html?color=Red', undefined],
  ['/catalogsearch/result/?q=pot', undefined],
  ['/nowhere', undefined],
])('the canonical link of %s is %s', async (path, canonical) => {
  expect((await headOf(path)).canonical).toBe(canonical && BASE + canonical);
});

it('hreflang is the same in both stores, and names only stores that have the page', async () => {
  const alternates = { 'en-US': `${BASE}/pot.html`, 'de-DE': `${BASE}/de/topf.html`, 'x-default': `${BASE}/pot.html` };
  for (const path of ['/pot.html', '/de/topf.html']) expect((await headOf(path)).alternates).toEqual(alternates);
  expect((await headOf('/de/')).alternates).toMatchObject({ 'en-US': `${BASE}/`, 'de-DE': `${BASE}/de/` });
  for (const path of ['/cup.html', '/kitchen.html?p=2']) expect((await headOf(path)).alternates).toEqual({});
});

describe('a product', () => {
  it('describes itself with the price that it shows', async () => {
    const { things, preview } = await headOf('/de/topf.html');
    const image = expect.stringMatching(/^https:\/\/shop.example\/media\/resized\/.*pot\.svg/);
    expect(things).toMatchObject([
      {
        '@type': 'Product',
        name: 'Topf',
        image: [image],
        offers: { '@type': 'Offer', price: '24.50', priceCurrency: 'EUR' },
      },
      {
        itemListElement: [{ item: `${BASE}/de/` }, { item: `${BASE}/de/kitchen.html` }, { name: 'Topf', position: 3 }],
      },
    ]);
    expect(preview).toMatchObject({
      'og:type': 'product',
      'og:url': `${BASE}/de/topf.html`,
      'og:locale': 'de_DE',
      'og:image': image,
      'product:price:amount': '24.50',
    });
  });

  it.each([
    [
      '/pan.html',
      { '@type': 'AggregateOffer', lowPrice: '10.00', highPrice: '12.00', availability: 'https://schema.org/InStock' },
    ],
    ['/gone.html', { availability: 'https://schema.org/OutOfStock' }],
  ])('at %s offers %o', async (path, offers) => expect((await headOf(path)).things[0].offers).toMatchObject(offers));
});

describe('for crawlers', () => {
  const pathsIn = async (path) =>
    parseXml((await get(path)).text, path).children.map(({ children: [loc] }) => loc.text.replace(BASE, ''));

  it('the sitemap lists each page of each store once, in parts', async () => {
    const parts = await pathsIn('/sitemap.xml');
    expect(parts.filter((part) => part.startsWith('/sitemap-products'))).toEqual([
      '/sitemap-products-1.xml',
      '/sitemap-products-3.xml',
    ]);
    expect((await Promise.all(parts.map(pathsIn))).flat()).toEqual([
      ...['/', '/kitchen.html', '/pot.html', '/cup.html', '/gone.html', '/pan.html'],
      ...['/de/', '/de/kitchen.html', '/de/topf.html', '/de/gone.html', '/de/pan.html'],
    ]);
    for (const path of ['/sitemap-products-2.xml', '/sitemap-none-1.xml']) expect((await get(path)).status).toBe(404);
  });

  it('robots.txt names the sitemap, below the standard rules or those of the merchant', async () => {
    const { text } = await get('/robots.txt');
    expect(text.split('\n')).toEqual(
      expect.arrayContaining(['Disallow: /de/checkout/', `Sitemap: ${BASE}/sitemap.xml`]),
    );
    const environment = {
      CONFIG__DEFAULT__DESIGN__SEARCH_ENGINE_ROBOTS__CUSTOM_INSTRUCTIONS: 'User-agent: *\nDisallow: /',
    };
    const closed = await (await serveShop(root, { environment })).visitor().get('/robots.txt');
    expect(closed.text).toBe(`User-agent: *\nDisallow: /\n\nSitemap: ${BASE}/sitemap.xml\n`);
  });
});

it('a base URL that is no web address is ignored, with a warning', async () => {
  const shop = await serveShop(root, { environment: { CONFIG__DEFAULT__WEB__UNSECURE__BASE_URL: 'shop.example' } });
  expect((await headOf('/pot.html', shop.visitor().get)).canonical).toBe('/pot.html');
  expect(shop.logger.lines).toEqual([expect.stringContaining('"shop.example" is ignored')]);
});
