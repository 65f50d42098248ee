import { beforeAll, describe, expect, it } from 'vitest';
import { attributesOf, cardNames, projectWith, shopWith, textsOf } from '../storefront/support.js';
import { moduleFiles, vitrine, writeFiles } from '../support/project.js';
import { serveShop } from '../support/shop.js';

const MARKUP = '<img src=x onerror=alert(1)> & "Co"';
const item = (sku, shelf, price, attributes) => ({
  sku,
  name: `${sku} Shirt`,
  price,
  categories: `Default Category/All/${shelf}`,
  additional_attributes: attributes,
});
const variant = (sku) => ({ sku, name: sku, price: '45', visibility: 'Not Visible Individually' });
const PRODUCTS = [
  item('Plain', 'Tops', '12', 'color=Red,size=S,origin=Peru'),
  { ...item('Sale', 'Tops', '200', 'color=Blue,size=M,origin=Peru'), special_price: '25' },
  item('Odd', 'Coats', '90', 'color=<b>&,origin=Peru'),
  variant('RS'),
  variant('BM'),
  {
    ...item('Mixed', 'Coats', '', 'origin=Peru'),
    product_type: 'configurable',
    configurable_variations: 'sku=RS,color=Red,size=S|sku=BM,color=Blue,size=M',
  },
  { sku: 'markup', name: MARKUP },
];

const optionsOf = ({ $ }, param) => textsOf($, `[data-filter=${param}] a`);
const linkTo = ({ $ }, within, text) => $(`${within} a:contains("${text}")`).attr('href').replace(/#.*/, '');
const robotsOf = ({ $ }) => $('meta[name=robots]').attr('content') ?? '';

let shop;
beforeAll(async () => {
  shop = await shopWith(PRODUCTS);
});

describe('a category', () => {
  it('offers categories, prices and attributes with counts, but nothing that all its products share', async () => {
    const page = await shop.get('/all.html');
    expect(attributesOf(page.$, '.sidebar-main [data-filter]', 'data-filter')).toEqual([
      'cat',
      'price',
      'color',
      'size',
    ]);
    expect(optionsOf(page, 'cat')).toEqual(['Tops (2)', 'Coats (2)']);
    expect(optionsOf(page, 'size')).toEqual(['S (2)', 'M (2)']);
    expect(optionsOf(page, 'color')).toEqual(['<b>& (1)', 'Blue (2)', 'Red (2)']);
    expect(optionsOf(page, 'price')).toEqual([
      'Under $15.00 (1)',
      '$15.00 – $29.99 (1)',
      '$30.00 – $49.99 (1)',
      '$90.00 and above (1)',
    ]);
    expect(page.$('[data-filter=color] svg')).toHaveLength(2);
    expect(robotsOf(page)).not.toMatch(/noindex/i);
    expect(shop.logger.diagnostics).toEqual([]);
  });

  it('has as many products behind each link as it says', async () => {
    const { $ } = await shop.get('/all.html?size=M');
    const links = $('.filter-options-item:not([data-filter=size]) a').toArray();
    expect(links).toHaveLength(4);
    for (const link of links)
      expect(`(${cardNames(await shop.get($(link).attr('href'))).length})`).toBe($(link).find('.count').text());
  });

  it('needs size and colour in one variant, and any of several values', async () => {
    expect(cardNames(await shop.get('/all.html?color=Red&size=M'))).toEqual([]);
    const page = await shop.get('/all.html?color=Red&color=Blue&size=M');
    expect(cardNames(page)).toEqual(['Sale Shirt', 'Mixed Shirt']);
    expect(optionsOf(page, 'color')).toEqual(['Blue (2)', 'Red (0)']);
    expect(robotsOf(page)).toBe('NOINDEX,FOLLOW');
  });

  it('keeps filters while sorting, and the order while filtering', async () => {
    const page = await shop.get('/all.html?color=Red&color=Blue&price=20-&product_list_order=name');
    expect(textsOf(page.$, '.filter-value')).toEqual(['$20.00 and above', 'Blue', 'Red']);
    expect(linkTo(page, '.filter-current', 'Blue')).toBe('/all.html?price=20-&product_list_order=name&color=Red');
    expect(linkTo(page, '.filter-current', 'Clear All')).toBe('/all.html?product_list_order=name');
    expect(linkTo(page, '.sorter', 'Featured')).toBe('/all.html?price=20-&color=Blue&color=Red');
  });

  it.each([
    'price=cheap',
    'price=9-1',
    'price=1e9-',
    'cat=999',
    'cat=-1',
    'color=',
    'nope=1',
    '__proto__=1',
    'color[]=Red',
  ])('ignores %s', async (junk) => {
    const page = await shop.get(`/all.html?${junk}`);
    expect([page.status, cardNames(page).length, page.$('.filter-current').length]).toEqual([200, 4, 0]);
  });

  it('shows a value that nothing has as text, with a way back', async () => {
    const page = await shop.get(`/all.html?${new URLSearchParams({ color: MARKUP })}`);
    expect([cardNames(page), textsOf(page.$, '.filter-value'), page.$('[onerror]').length]).toEqual([[], [MARKUP], 0]);
    expect(linkTo(page, '.filter-current', 'Color')).toBe('/all.html');
  });

  it.each([
    [Array.from({ length: 61 }, (_, n) => `color=${n}`).join('&'), 'at most 20 filters with 60 values'],
    [`color=${'x'.repeat(101)}`, 'at most 100 characters'],
  ])('refuses filters past a limit', async (query, reason) => {
    expect(await shop.get(`/all.html?${query}`)).toMatchObject({ status: 400, text: expect.stringContaining(reason) });
  });
});

describe('the search page', () => {
  it('lists, filters and sorts, and is not indexed', async () => {
    const page = await shop.get('/catalogsearch/result/?q=shirts');
    expect([cardNames(page).length, robotsOf(page), page.$('#search').val()]).toEqual([4, 'NOINDEX,FOLLOW', 'shirts']);
    const tops = await shop.get(linkTo(page, '[data-filter=cat]', 'Tops'));
    expect(cardNames(await shop.get(linkTo(tops, '.sorter', 'high to low')))).toEqual(['Sale Shirt', 'Plain Shirt']);
    expect(shop.logger.diagnostics).toEqual([]);
  });

  it('keeps the search and the names as text', async () => {
    const query = new URLSearchParams({ q: MARKUP });
    const page = await shop.get(`/catalogsearch/result/?${query}`);
    expect(textsOf(page.$, 'h1')).toEqual([`Search results for: '${MARKUP}'`]);
    expect([cardNames(page), page.$('#search').val(), page.$('[onerror]').length]).toEqual([[MARKUP], MARKUP, 0]);
  });

  it('offers another try and the categories when nothing is found', async () => {
    const { $, status } = await shop.get('/catalogsearch/result/?q=xyzzy');
    expect([status, $('.search-again input').val(), textsOf($, '.search-empty a'), $('.sidebar').length]).toEqual([
      200,
      'xyzzy',
      ['All'],
      0,
    ]);
  });

  it('refuses a search past a limit, as the suggestions do', async () => {
    const reason = 'A search may have at most 128 characters and 20 words.';
    const page = await shop.get(`/catalogsearch/result/?q=${'x'.repeat(129)}`);
    expect([page.status, textsOf(page.$, '.message.error')]).toEqual([400, [reason]]);
    expect(await shop.get(`/search/ajax/suggest?q=${'a+'.repeat(21)}`)).toMatchObject({
      status: 400,
      body: { message: reason },
    });
  });

  it('suggests products, and then the whole search', async () => {
    expect((await shop.get('/search/ajax/suggest?q=mix')).body).toMatchObject([
      { title: 'Mixed Shirt', url: '/Mixed.html' },
      { title: 'mix', num_results: 1, url: '/catalogsearch/result/?q=mix' },
    ]);
    expect((await shop.get('/search/ajax/suggest')).body).toEqual([]);
  });
});

it('moves the filters above the products under the layout 1column', async () => {
  const files = moduleFiles('Zed_Wide', {
    'view/frontend/layout/catalog_category_view_type_layered.xml': '<page layout="1column"/>',
  });
  const { $ } = await (await shopWith(PRODUCTS, files)).get('/all.html');
  expect($('.column.main > .filter ~ .products')).toHaveLength(1);
});

it('shows a change from another process in cached counts and results', async () => {
  const root = await projectWith(PRODUCTS);
  await vitrine(root, ['setup:static-content:deploy']);
  const cached = (await serveShop(root, { mode: 'production' })).visitor();
  const read = async () => [
    optionsOf(await cached.get('/all.html'), 'size'),
    cardNames(await cached.get('/catalogsearch/result/?q=blouse')),
  ];
  await read();
  expect((await cached.get('/all.html')).headers['x-magento-cache-debug']).toBe('HIT');
  writeFiles(root, { 'change.csv': 'sku,name,qty\nBM,BM,0\nOdd,Blouse,5' });
  await vitrine(root, ['catalog:import', `${root}/change.csv`]);
  expect(await read()).toEqual([['S (2)', 'M (1)'], ['Blouse']]);
});
