import axe from 'axe-core';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { demoProject } from '../storefront/support.js';
import { launchBrowser } from '../support/browser.js';
import { cacheState } from '../support/cached-shop.js';
import { vitrine } from '../support/project.js';
import { serveShop } from '../support/shop.js';
import { EVERYTHING, idIn, messagesOf, PASSWORD, serveAdmin, textsOf } from './support.js';

const PRODUCTION = { mode: 'production' };
let root;
let admin;
let owner;
let browser;

beforeAll(async () => {
  root = await demoProject();
  const themes = ['-t', 'Vitrine/atelier', '-t', 'Vitrine/admin'];
  expect((await vitrine(root, ['setup:static-content:deploy', ...themes])).ok).toBe(true);
  admin = await serveAdmin(root, PRODUCTION);
  owner = await admin.userWith(EVERYTHING);
  browser = await launchBrowser();
}, 360_000);

afterAll(() => browser?.close());

async function signedIn(options) {
  const page = await browser.newPage({ baseURL: admin.url, ...options });
  await page.goto('/admin');
  await page.getByLabel('User Name').fill(owner.user.username);
  await page.getByLabel('Password').fill(PASSWORD);
  await page.getByRole('button', { name: 'Sign In' }).click();
  await page.getByRole('heading', { name: 'Dashboard' }).waitFor();
  return page;
}

describe('a merchant', () => {
  it.each([
    ['on', true, '71.50'],
    ['off', false, '64.25'],
  ])(
    'changes a price with scripts %s, and the cached category page shows it at once',
    async (_, javaScriptEnabled, price) => {
      const shopper = await browser.newPage({ baseURL: admin.url, javaScriptEnabled });
      const visit = async (path) => (await shopper.goto(path)).headers()['x-magento-cache-debug'];
      const card = shopper.locator('.product-item', { hasText: 'Teapot' });
      for (const path of ['/living.html', '/men.html']) await visit(path);
      expect(await visit('/living.html')).toBe('HIT');
      expect(await card.innerText()).not.toContain(price);

      const page = await signedIn({ javaScriptEnabled });
      await page.getByRole('link', { name: 'Catalog', exact: true }).click();
      await page.locator('.grid-search input').fill('teapot');
      await page.keyboard.press('Enter');
      await page.waitForURL(/q=teapot/);
      await page.locator('.row-name').first().click();
      await page.locator('#field-price').fill(price);
      await page.getByRole('button', { name: 'Save' }).click();
      await page.getByText('Your changes were saved.').waitFor();

      expect(await visit('/living.html')).toBe('MISS');
      expect(await card.innerText()).toContain(`$${price}`);
      expect([await visit('/living.html'), await visit('/men.html')]).toEqual(['HIT', 'HIT']);
      await Promise.all([page.close(), shopper.close()]);
    },
    120_000,
  );

  it('adds rows and conditions in the browser', async () => {
    const page = await signedIn();
    await page.goto('/admin/catalog/product/new');
    for (const id of ['name', 'sku', 'price']) await page.locator(`#field-${id}`).fill('9');
    const tiers = page.locator('#field-tierPrices');
    for (const [qty, value] of [
      ['2', '8'],
      ['5', '30'],
    ]) {
      await tiers.getByLabel('From Quantity').last().fill(qty);
      await tiers.getByLabel('Price').last().fill(value);
      await tiers.getByRole('button', { name: 'Add Row' }).click();
      await tiers
        .locator('tbody tr')
        .nth(qty === '2' ? 1 : 2)
        .waitFor();
    }
    await tiers.getByLabel('Is % Off').nth(1).check();
    await page.locator('#field-name').press('Enter');
    await page.getByText('Your changes were saved.').waitFor();
    const saved = await admin.get('Magento\\Catalog\\Model\\ProductStorage').bySkus(admin.app.db, ['9']);
    expect(saved.get('9').tierPrices).toEqual([
      { qty: '2', value: '8', isPercent: false },
      { qty: '5', value: '30', isPercent: true },
    ]);

    await page.goto('/admin/catalog_rule/promo_catalog/new');
    await page.getByLabel('Add a condition').selectOption({ label: 'Price' });
    await page.getByRole('button', { name: 'Add', exact: true }).click();
    expect(await page.getByLabel('Price: Comparison').inputValue()).toBe('>=');
    await page.close();
  }, 120_000);
});

describe('pages and blocks', () => {
  const PAGES = '/admin/cms/page/';
  const BLOCKS = '/admin/cms/block/';
  const get = (path) => admin.visitor().get(path);

  it('show in the shop at once, in each store’s words, and leave other cached pages alone', async () => {
    expect((await get('/about-us')).status).toBe(404);
    const content = '<p onclick="x()">Since 1990</p>{{block id="hours"}}<a title=\'{{block id="hours"}}\'>?</a>';
    const form = await owner.save(`${PAGES}new`, { title: 'About <us>', content });
    const shown = async (path) => textsOf(await get(path), '.cms-page > *');
    expect(await shown('/about-us')).toEqual(['About <us>', 'Since 1990', '?']);
    expect((await get('/about-us')).text).not.toContain('onclick');
    expect(textsOf(await get('/men.html'), '.cms-links a')).toEqual(['About <us>']);

    const block = await owner.save(`${BLOCKS}new`, { title: 'Hours', content: '<p>9 to 5</p>{{block id="hours"}}' });
    await owner.save(`${PAGES}edit/id/${idIn(form)}`, { metaDescription: 'Who we are' });
    expect(await shown('/about-us')).toEqual(['About <us>', 'Since 1990', '9 to 5', '?']);
    expect((await get('/about-us')).$('.cms-page a').attr('title')).toBe('{{block id="hours"}}');
    expect(cacheState(await get('/men.html'))).toBe('HIT');

    await owner.save(`${PAGES}edit/id/${idIn(form)}/store/de/`, { title: 'Über uns' });
    await owner.save(`${BLOCKS}edit/id/${idIn(block)}/store/de/`, { isActive: 0 });
    expect(await shown('/de/about-us')).toEqual(['Über uns', 'Since 1990', '?']);
    expect((await get('/sitemap-content-1.xml')).text).toContain('/about-us<');

    await owner.save(`${PAGES}edit/id/${idIn(form)}`, { identifier: 'company/story' });
    expect((await get('/about-us')).headers.location).toBe('/company/story');
    await owner.run(PAGES, 'delete', [idIn(form)]);
    expect((await get('/company/story')).status).toBe(404);
  });

  it('fill their places on the home page and in the footer', async () => {
    for (const title of ['home', 'footer']) await owner.save(`${BLOCKS}new`, { title, content: `<p>In ${title}</p>` });
    expect(textsOf(await get('/'), '.cms-content')).toEqual(['In home', 'In footer']);
  });

  it.each(['checkout', 'admin/x', 'de', 'men.html', '../x', 'a b'])(
    'cannot have the address %s',
    async (identifier) => {
      expect(messagesOf(await owner.save(`${PAGES}new`, { title: 'Page', identifier }))).toMatch(
        /is taken|Use letters/,
      );
    },
  );
});

it('the storefront loads no admin code', async () => {
  await owner.save('/admin/cms/page/new', { title: 'Terms' });
  const shop = await serveShop(root, PRODUCTION);
  for (const path of ['/', '/men.html', '/terms', '/catalogsearch/result/?q=tea', '/checkout/cart/'])
    expect((await shop.visitor().get(path)).text, path).toMatch(/^(?![\s\S]*adminhtml)[\s\S]*page-footer/);
  const files = [...(await shop.sites.current()).app.classes.code.loaded.keys()];
  expect(files.filter((file) => /modules\/Cms\//.test(file)).length).toBeGreaterThan(0);
  expect(files.filter((file) => /modules\/(Backend\/|.*Adminhtml|ServiceContract\/Model\/admin)/.test(file))).toEqual(
    [],
  );
});

describe.each([
  ['desktop', { width: 1440, height: 900 }],
  ['phone', { width: 390, height: 844 }],
])('on a %s', (_, viewport) => {
  it('no page of the menu, and no form behind one, has an axe violation or is wider than the screen', async () => {
    const page = await signedIn({ viewport, bypassCSP: true });
    const faults = [];
    page.on('pageerror', (error) => faults.push(`${page.url()} ${error}`));
    const hrefs = (selector) =>
      page.locator(selector).evaluateAll((links) => links.map((link) => link.getAttribute('href')));
    const bundle = (await owner.open('/admin/catalog/product/?filter.type=bundle')).$('.row-name').attr('href');
    const paths = new Set([
      ...(await hrefs('.menu a')),
      bundle,
      `${bundle}store/de/`,
      '/admin/catalog/product/?edit=1',
    ]);
    for (const path of paths) {
      const response = await page.goto(path);
      if (!response.ok()) faults.push(`${path} answers ${response.status()}`);
      await page.evaluate(axe.source);
      const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ['violations'] }));
      faults.push(...violations.map(({ id, nodes }) => `${path} ${id}: ${nodes[0].target}`));
      if ((await page.evaluate(() => document.documentElement.scrollWidth)) > viewport.width)
        faults.push(`${path} is too wide`);
      const [record] = await hrefs('.grid:has(.grid-filters) .row-name');
      const form = record ?? (await hrefs('.page-actions a.primary'))[0];
      if (form) paths.add(form);
    }
    expect(paths.size).toBeGreaterThan(20);
    expect(faults).toEqual([]);
    expect(admin.logger.diagnostics).toEqual([]);
    await page.close();
  }, 600_000);
});
