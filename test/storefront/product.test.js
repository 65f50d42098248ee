import { beforeAll, describe, expect, it } from 'vitest';
import { moduleFiles } from '../support/project.js';
import { attributesOf, cardNames, shopWith, textsOf } from './support.js';

const STORES = {
  stores: { default: { name: 'English', website: 'base' }, de: { name: 'Deutsch', website: 'eu' } },
  system: { stores: { de: { 'general/locale/code': 'de_DE' } } },
};

const described = { description: '<p>Holds a litre.</p>', additional_attributes: 'material=Clay|Cane' };
const PRODUCTS = [
  {
    sku: 'teapot',
    name: 'Teapot',
    ...described,
    product_websites: 'base,eu',
    categories: 'Default Category/Sale,Default Category/Kitchen/Pots',
    short_description: '<p>Pours <b>well</b>.</p>',
    meta_title: 'Buy a teapot',
    base_image: '/front.svg',
    additional_images: '/side.svg,/front.svg,/hidden.svg,/missing.svg',
    hide_from_product_page: '/hidden.svg',
    related_skus: 'cup,off,unlisted,sold-out,abroad',
    upsell_skus: 'moved',
  },
  { sku: 'teapot', store_view_code: 'de', name: 'Teekanne', url_key: 'teekanne' },
  { sku: 'cup', name: 'Cup' },
  { sku: 'off', name: 'Off', product_online: '0' },
  { sku: 'unlisted', name: 'Unlisted', visibility: 'Not Visible Individually' },
  { sku: 'sold-out', name: 'Sold out', is_in_stock: '0' },
  { sku: 'abroad', name: 'Abroad', product_websites: 'eu' },
  ...['moved', 'first', 'resorted', 'between'].map((sku) => ({ sku, name: sku, ...described })),
];

const page = (body) => `<page xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"><body>${body}</body></page>`;
const layout = (suffix, body) => ({ [`view/frontend/layout/catalog_product_view_${suffix}.xml`]: page(body) });
const argument = (name, value) => `<argument name="${name}" xsi:type="string">${value}</argument>`;
const textBlock = (parent, name, extra = '') =>
  `<referenceBlock name="${parent}">
    <block name="${name}" group="detailed_info" class="Magento\\Framework\\View\\Element\\Text">
      <arguments>${argument('text', `[${name}]`)}${argument('title', name)}${extra}</arguments>
    </block>
  </referenceBlock>`;
const tab = (name, sortOrder) => textBlock('product.info.details', name, argument('sort_order', sortOrder));
const MARKED_HANDLES = ['type_simple', 'attribute_set_4', 'id_1', 'sku_teapot'];

const EXTENSION = moduleFiles('Acme_Tabs', {
  ...layout(
    'sku_moved',
    `${tab('Care', 30)}<move element="product.attributes" destination="product.info.details" after="-"/>`,
  ),
  ...layout('sku_first', '<move element="product.attributes" destination="product.info.details" before="-"/>'),
  ...layout('sku_between', tab('Care', 15)),
  ...layout(
    'sku_resorted',
    `<referenceBlock name="product.info.description"><arguments>${argument('sort_order', 99)}</arguments></referenceBlock>`,
  ),
  ...Object.assign({}, ...MARKED_HANDLES.map((handle) => layout(handle, textBlock('product.info.additional', handle)))),
});

const IMAGES = ['front', 'side', 'hidden'].map((name) => [`pub/media/catalog/product/${name}.svg`, '<svg/>']);

let get;
beforeAll(async () => {
  const files = { ...EXTENSION, ...Object.fromEntries(IMAGES), 'app/etc/config.json': JSON.stringify(STORES) };
  ({ get } = await shopWith(PRODUCTS, files));
});

describe('a product page', () => {
  it('describes the product', async () => {
    const { $ } = await get('/teapot.html');
    expect($('title').text()).toBe('Buy a teapot');
    expect($('meta[name=description]').attr('content')).toBe('Pours well.');
    expect(textsOf($, '.product-info-main h1')).toEqual(['Teapot']);
    expect(textsOf($, '.product-info-stock-sku > *')).toEqual(['In stock', 'SKU teapot']);
    expect($('.product.overview b').text()).toBe('well');
    expect(textsOf($, '#description')).toEqual(['Holds a litre.']);
    expect(textsOf($, '#product-attribute-specs-table tr')).toEqual(['Material Clay, Cane']);
    expect(textsOf($, '.breadcrumbs li')).toEqual(['Home', 'Kitchen', 'Pots', 'Teapot']);
  });

  it("applies Magento's handles in Magento's order", async () => {
    const { $ } = await get('/teapot.html');
    expect($('.column.main').text()).toContain(MARKED_HANDLES.map((handle) => `[${handle}]`).join(''));
  });

  it('leads the gallery with the base image, and leaves out hidden and missing ones', async () => {
    const { $ } = await get('/teapot.html');
    const files = ['front', 'side'].map((name) => expect.stringContaining(`/catalog/product/${name}.svg/`));
    expect(attributesOf($, '.gallery-slide img', 'src')).toEqual(files);
    expect(attributesOf($, '.gallery-thumbnails a', 'href')).toEqual(['#gallery-image-1', '#gallery-image-2']);
  });

  it('shows a placeholder, and no empty sections, for a bare product', async () => {
    const { $ } = await get('/cup.html');
    expect((await get($('.gallery-slide img').attr('src'))).headers['content-type']).toContain('image/svg');
    expect($('.gallery-thumbnails, .product.detailed, .product.overview, .products-block').length).toBe(0);
  });

  it('suggests only products that can be opened and bought', async () => {
    const teapot = await get('/teapot.html');
    expect([cardNames(teapot, '.related'), cardNames(teapot, '.upsell')]).toEqual([['Cup'], ['moved']]);
  });

  it('stays up when the product is sold out', async () => {
    expect(textsOf((await get('/sold-out.html')).$, '.product-info-stock-sku .stock')).toEqual(['Out of stock']);
  });

  it.each([
    '/off.html',
    '/unlisted.html',
    '/abroad.html',
    '/de/cup.html',
    ...[3, 4, 6, 999, 'x'].map((id) => `/catalog/product/view/id/${id}`),
    '/catalog/product/view',
    '/catalog/category/view/id/1',
  ])('gives the themed 404 for %s', async (path) => {
    const { status, $ } = await get(path);
    expect([status, $('body.cms-noroute-index .page-header').length]).toEqual([404, 1]);
  });
});

describe('product tabs', () => {
  it.each([
    ['teapot', ['Details', 'More Information']],
    ['between', ['Details', 'Care', 'More Information']],
    ['resorted', ['More Information', 'Details']],
    ['moved', ['Details', 'Care', 'More Information']],
    ['first', ['More Information', 'Details']],
  ])('follow sort_order, and a <move> before that: %s', async (sku, titles) => {
    expect(textsOf((await get(`/${sku}.html`)).$, '.data.item.title')).toEqual(titles);
  });
});

describe('the store switcher', () => {
  it.each([
    ['/teapot.html', ['/teapot.html', '/de/teekanne.html']],
    ['/de/teekanne.html', ['/teapot.html', '/de/teekanne.html']],
    ['/cup.html', ['/cup.html', '/de/']],
    ['/kitchen/pots.html', ['/kitchen/pots.html', '/de/kitchen/pots.html']],
    ['/checkout/cart/', ['/checkout/cart/', '/de/checkout/cart/']],
    ['/nowhere', ['/', '/de/']],
    ['/cms/nowhere', ['/', '/de/']],
    ['/de/', ['/', '/de/']],
  ])('on %s leads to %j', async (path, urls) => {
    expect(attributesOf((await get(path)).$, '.page-header .switcher a', 'href')).toEqual(urls);
  });

  it('arrives on a German page', async () => {
    const { $ } = await get('/de/teekanne.html');
    expect([$('html').attr('lang'), ...textsOf($, 'h1, .stock.available')]).toEqual(['de', 'Teekanne', 'Auf Lager']);
  });
});
