import fc from 'fast-check';
import { beforeAll, describe, expect, it, vi } from 'vitest';
import { paginate } from '../../modules/Theme/Model/pagination';
import { SqliteHandle } from '../../src/db/sqlite/handle';
import { serveShop } from '../support/shop.js';
import { attributesOf, cardNames, projectWith, textsOf } from './support.js';

const number = (index) => String(index).padStart(2, '0');
const cups = (from, to) => {
  const step = from <= to ? 1 : -1;
  return Array.from({ length: Math.abs(to - from) + 1 }, (_, index) => `Cup ${number(from + index * step)}`);
};

const inPots = { categories: 'Default Category/Kitchen/Pots' };
const PRODUCTS = [
  ...cups(1, 30).map((name, index) => ({
    sku: `cup-${index + 1}`,
    name,
    price: String(100 - index),
    categories: 'Default Category/Kitchen/Cups',
  })),
  { sku: 'pot', name: 'Pot <b>& "lid"', ...inPots },
  { sku: 'engraved', name: 'Engraved', ...inPots, custom_options: 'name=Words,type=field,required=1,price=1' },
  { sku: 'wrapped', name: 'Wrapped', ...inPots, custom_options: 'name=Card,type=field,required=0,price=1' },
  { sku: 'off', name: 'Off', product_online: '0', categories: 'Default Category/Garden' },
];

const CATEGORIES = `category,description,include_in_menu
Default Category/Kitchen,<p>Things to <em>cook</em> with &amp; on.</p>,1
Default Category/Kitchen/Cups,,1
Default Category/Kitchen/Pots,,1
Default Category/Kitchen/Secret,,0
Default Category/Garden,,1
`;

let root;
let shop;
let get;
beforeAll(async () => {
  root = await projectWith(PRODUCTS, { 'categories.csv': CATEGORIES });
  shop = await serveShop(root);
  get = shop.visitor().get;
});

describe('a category page', () => {
  it('has a heading, a description, links to its children, and no complaint in the log', async () => {
    const { $ } = await get('/kitchen.html');
    expect(textsOf($, 'h1')).toEqual(['Kitchen']);
    expect($('.category-description em').text()).toBe('cook');
    expect($('meta[name=description]').attr('content')).toBe('Things to cook with & on.');
    expect(attributesOf($, '.category-children a', 'href')).toEqual(['/kitchen/cups.html', '/kitchen/pots.html']);
    expect($('body').attr('class')).toMatch(/catalog-category-view page-layout-2columns-left/);
    expect(shop.logger.diagnostics).toEqual([]);
  });

  it('shows where it stands in the menu and the breadcrumbs', async () => {
    const { $ } = await get('/kitchen/cups.html');
    expect(textsOf($, '.navigation a')).toEqual(['Kitchen', 'Cups', 'Pots', 'Garden']);
    expect(textsOf($, '.navigation .has-active > a')).toEqual(['Kitchen']);
    expect(textsOf($, '.navigation [aria-current=page]')).toEqual(['Cups']);
    expect(textsOf($, '.breadcrumbs li')).toEqual(['Home', 'Kitchen', 'Cups']);
    expect(attributesOf($, '.breadcrumbs a', 'href')).toEqual(['/', '/kitchen.html']);
  });

  it('says so when it lists nothing', async () => {
    const { $, status } = await get('/garden.html');
    expect([status, $('.toolbar').length]).toEqual([200, 0]);
    expect(textsOf($, '.message.empty')).toEqual(["We can't find products matching the selection."]);
  });

  it('adds from the card only what needs no choice, and keeps names as text', async () => {
    const page = await get('/kitchen/pots.html');
    expect(cardNames(page)).toEqual(['Pot <b>& "lid"', 'Engraved', 'Wrapped']);
    expect(attributesOf(page.$, 'form[action="/checkout/cart/add/"]', 'data-product-sku')).toEqual(['pot', 'wrapped']);
    expect(attributesOf(page.$, '.product-item .action.options', 'href')).toEqual(['/engraved.html']);
    expect(page.$('.product-item .price').first().text()).toBe('$10.00');
  });

  it('costs the same number of queries for 12 cards as for 30', async () => {
    const countFor = async (limit) => {
      const cold = await serveShop(root);
      await cold.visitor().get('/garden.html');
      const spy = vi.spyOn(SqliteHandle.prototype, 'run');
      const page = await cold.visitor().get(`/kitchen/cups.html?product_list_limit=${limit}`);
      const queries = spy.mock.calls.length;
      spy.mockRestore();
      return { cards: cardNames(page).length, queries };
    };
    const few = await countFor(12);
    expect(few.queries).toBeGreaterThan(2);
    expect(await countFor(36)).toEqual({ cards: 30, queries: few.queries });
  });
});

describe('sorting and paging', () => {
  it.each([
    ['', cups(1, 12)],
    ['p=2', cups(13, 24)],
    ['p=3', cups(25, 30)],
    ['p=4', cups(25, 30)],
    ['product_list_limit=24', cups(1, 24)],
    ['product_list_order=name&product_list_dir=desc', cups(30, 19)],
    ['product_list_order=price', cups(30, 19)],
    ['product_list_order=price&product_list_dir=DESC&p=2', cups(13, 24)],
  ])('?%s', async (query, names) => {
    expect(cardNames(await get(`/kitchen/cups.html?${query}`))).toEqual(names);
  });

  it.each(['0', '-1', '1.5', 'abc', '', '99999999999999999999', '__proto__', '"><i>'])('ignores %j', async (junk) => {
    const names = ['p', 'product_list_order', 'product_list_dir', 'product_list_limit'];
    const page = await get(`/kitchen/cups.html?${new URLSearchParams(names.map((name) => [name, junk]))}`);
    expect(page.text).toBe((await get('/kitchen/cups.html')).text);
  });

  it('keeps the order while paging, and returns to page 1 on a new order or size', async () => {
    const { $ } = await get('/kitchen/cups.html?p=2&product_list_order=name');
    expect(textsOf($, '.toolbar-amount')).toEqual(['Items 13-24 of 30']);
    expect(textsOf($, '.sorter summary')).toEqual(['Sort By Name, A to Z']);
    expect($('.action.previous').attr('href')).toBe('/kitchen/cups.html?product_list_order=name');
    expect($('.action.next').attr('href')).toBe('/kitchen/cups.html?p=3&product_list_order=name');
    expect($('.sorter-options a').first().attr('href')).toBe('/kitchen/cups.html');
    expect($('.limiter a').last().attr('href')).toBe(
      '/kitchen/cups.html?product_list_order=name&product_list_limit=36',
    );
  });

  it('links the first, last and neighbouring pages, in order, with a gap for each run left out', () => {
    const lists = fc
      .integer({ min: 1, max: 40 })
      .chain((last) => fc.tuple(fc.integer({ min: 1, max: last }), fc.constant(last)));
    const property = fc.property(lists, ([current, last]) => {
      const { pages } = paginate(current, last, String);
      expect([pages[0].number, pages.at(-1).number]).toEqual([1, last]);
      expect(pages.filter((page) => page.isCurrent).map((page) => page.number)).toEqual([current]);
      expect(pages.length).toBeLessThanOrEqual(7);
      for (const [index, page] of pages.entries()) {
        const [before, after] = [pages[index - 1], pages[index + 1]];
        if (page.isGap) expect(after.number - before.number).toBeGreaterThan(2);
        else if (after?.number) expect(after.number).toBe(page.number + 1);
      }
    });
    fc.assert(property, { seed: 7 });
  });
});
