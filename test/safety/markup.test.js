import { Script } from 'node:vm';
import { load } from 'cheerio';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { parseXml } from '../../src/formats/xml';
import { shopperOf } from '../cart/shopper.js';
import { launchBrowser } from '../support/browser.js';
import { serveShop } from '../support/shop.js';
import { MARKUP, markedProject } from './marked-shop.js';

const LEAKS = 'x-leak, [x-leak]';
const TYPED = encodeURIComponent(MARKUP);

const shop = await serveShop(await markedProject());
const { get } = shop.visitor();

/** No element or attribute came from the markup, and every script and piece of JSON still parses. */
function expectText({ $, text }, path) {
  expect(text, path).toContain('x-leak');
  expect(
    $(LEAKS)
      .toArray()
      .map((leak) => $.html(leak.prev ?? leak.parent).slice(-200)),
    path,
  ).toEqual([]);
  for (const script of $('script:not([src])')) {
    const type = script.attribs.type ?? 'text/javascript';
    if (/json|x-magento-init/.test(type)) JSON.parse($(script).text());
    else if (type === 'text/javascript') new Script($(script).text());
    else expect(load($(script).text())(LEAKS), path).toHaveLength(0);
  }
  for (const element of $('[data-mage-init]')) JSON.parse(element.attribs['data-mage-init']);
  expect(shop.logger.diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
}

async function pathsIn(sitemap) {
  const urls = parseXml((await get(sitemap)).text, sitemap).children;
  return urls.map(({ children: [loc] }) => new URL(loc.text).pathname);
}

describe('markup from a merchant, translator or visitor', () => {
  it('would be noticed, in text and in either kind of attribute', () => {
    for (const html of [`<p>${MARKUP}</p>`, `<a b="${MARKUP}">`, `<a b='${MARKUP}'>`, `<script>"${MARKUP}"</script>`])
      expect(load(html)(LEAKS).length).toBeGreaterThan(0);
  });

  it('stays text on every page of the sitemap', async () => {
    const paths = [...(await pathsIn('/de/sitemap-pages-1.xml')), ...(await pathsIn('/de/sitemap-products-1.xml'))];
    expect(paths.length).toBeGreaterThan(50);
    for (const path of paths) expectText(await get(path), path);
  });

  it('arrives unchanged in the title, heading, Open Graph and JSON-LD', async () => {
    const { $ } = await get('/de/odd.html');
    const [product] = JSON.parse($('script[type="application/ld+json"]').text())['@graph'];
    expect(product).toMatchObject({ name: `Odd${MARKUP}`, sku: `ODD${MARKUP}` });
    expect($('h1').text().trim()).toBe(`Odd${MARKUP}`);
    expect($('title').text()).toBe(`Set${MARKUP} ${MARKUP} Set${MARKUP}`);
    expect($('[property="og:title"]').attr('content')).toBe(`Odd${MARKUP}`);
    const [first] = $('.gallery-placeholder img').attr('srcset').split(' ');
    expect((await shop.visitor().agent.get(first)).type).toBe('image/webp');
  });

  it.each([
    `/de/catalogsearch/result/?q=${TYPED}`,
    `/de/catalogsearch/result/?q=odd${TYPED}&color=${TYPED}`,
    `/de/damen.html?color=${TYPED}&price=${TYPED}&cat=${TYPED}`,
    `/de/damen.html?p=${TYPED}&product_list_order=${TYPED}&${TYPED}=1`,
    `/de/odd.html?qty=${TYPED}`,
    `/de/${TYPED}`,
    '/de/checkout/cart/',
  ])('stays text on %s', async (path) => expectText(await get(path), path));

  it('stays text in the cart, its messages and its forms', async () => {
    const shopper = shopperOf(shop.url, '/de/');
    const added = await shopper.add('odd', { [`Odd${MARKUP}`]: true });
    expect(added.rows).toHaveLength(1);
    const coupon = (code) => shopper.post('/de/checkout/cart/couponPost', { coupon_code: code });
    const pages = [added, await coupon(MARKUP), await coupon(`WELCOME10${MARKUP}`)];
    expect(pages[2].totals.join()).toContain(`WELCOME10${MARKUP}`);
    pages.push(await shopper.open(added.$('.action-edit').attr('href')));
    for (const [step, page] of pages.entries()) expectText(page, `step ${step}`);
  });

  describe('with scripts on', () => {
    let browser;
    beforeAll(async () => {
      browser = await launchBrowser();
    });
    afterAll(() => browser.close());

    it('stays text in what components render', async () => {
      const page = await browser.newPage({ baseURL: shop.url });
      const errors = [];
      page.on('pageerror', (error) => errors.push(error.message));
      const expectNoLeak = async () => {
        await page.waitForLoadState('networkidle');
        expect(await page.locator(LEAKS).count(), page.url()).toBe(0);
      };
      await page.goto('/de/odd-1.html', { waitUntil: 'networkidle' });
      await page.locator('#product-addtocart-button').click();
      await page
        .locator('.message.success, .message-success, .minicart-items')
        .filter({ visible: true })
        .first()
        .waitFor();
      await expectNoLeak();

      for (const path of ['/de/odd.html', '/de/geschenke.html', '/de/checkout/cart/']) {
        await page.goto(path);
        await expectNoLeak();
      }
      await page.locator('#search').pressSequentially('odd');
      await page.locator('[role=listbox] [role=option]', { hasText: 'x-leak' }).first().waitFor();
      await expectNoLeak();
      expect(errors).toEqual([]);
    });
  });
});
