import axe from 'axe-core';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { launchBrowser } from '../support/browser.js';
import { serveShop } from '../support/shop.js';
import { demoProject } from './support.js';

const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };
const DESKTOP = { viewport: { width: 1440, height: 900 } };
const DEVICES = [
  ['phone', PHONE],
  ['desktop', DESKTOP],
];
const PAGES = [
  '/',
  '/pantry.html',
  '/de/wohnen/keramik.html',
  '/linen-market-dress.html',
  '/slow-breakfast-crate.html',
  '/nowhere',
];

let browser;
let baseURL;
beforeAll(async () => {
  baseURL = (await serveShop(await demoProject())).url;
  browser = await launchBrowser();
});
afterAll(() => browser?.close());

async function open(path, device, javaScriptEnabled = false) {
  const page = await browser.newPage({ ...device, baseURL, javaScriptEnabled, reducedMotion: 'reduce' });
  page.setDefaultTimeout(20_000);
  await page.goto(path);
  return page;
}

const headingOf = async (page) => (await page.locator('h1').innerText()).trim();

describe.each(DEVICES)('with scripts off on a %s', (_name, device) => {
  it('a shopper goes through the menu, sorts, and adds from a card', async () => {
    const page = await open('/', device);
    const menu = page.getByRole('navigation', { name: 'Main menu' });
    if (device.isMobile) await menu.getByRole('button', { name: 'Menu', exact: true }).click();
    else await menu.getByRole('link', { name: 'Living' }).hover();
    await menu.getByRole('link', { name: 'Ceramics' }).click();
    await page.waitForURL('/living/ceramics.html');

    await page.locator('.sorter summary').click();
    await page.getByRole('link', { name: 'Name, Z to A' }).click();
    await page.waitForURL(/product_list_dir=desc/);
    expect(await page.locator('.product-item-link').first().innerText()).toBe('Terracotta Bottle Vase');

    await page.getByRole('button', { name: 'Add to Cart: Terracotta Bottle Vase' }).click();
    expect(await page.locator('.message.success').innerText()).toContain('Terracotta Bottle Vase');
    await page.close();
  });

  it('a thumbnail brings its picture into the gallery, and the page stays put', async () => {
    const page = await open('/cane-handled-teapot.html', device);
    const first = await page.locator('#gallery-image-1').boundingBox();
    await page.getByRole('link', { name: /^Image 2 of/ }).click();
    const offset = async () => {
      const { x, y } = await page.locator('#gallery-image-2').boundingBox();
      return Math.hypot(x - first.x, y - first.y);
    };
    await expect.poll(offset).toBeLessThan(1);
    await page.close();
  });
});

describe('from the keyboard', () => {
  it('the first stop skips to the content, and a sub-menu opens on focus', async () => {
    const page = await open('/', DESKTOP);
    await page.keyboard.press('Tab');
    expect(await page.locator(':focus').innerText()).toBe('Skip to Content');
    expect((await page.locator(':focus').boundingBox()).width).toBeGreaterThan(100);

    const submenu = page.locator('.level0.submenu').first();
    expect((await submenu.boundingBox()).width).toBeLessThan(5);
    await page.locator('a.level-top').first().focus();
    expect((await submenu.boundingBox()).width).toBeGreaterThan(100);
    await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    await page.waitForURL('/pantry/coffee-tea.html');
    expect(await headingOf(page)).toBe('Coffee & Tea');
    await page.close();
  });

  it('the drawer opens with Enter and closes with Escape', async () => {
    const page = await open('/', PHONE);
    await page.locator('.nav-toggle').press('Enter');
    expect(await page.locator('.navigation').isVisible()).toBe(true);
    await page.keyboard.press('Escape');
    expect(await page.locator('.navigation').isVisible()).toBe(false);
    await page.close();
  });
});

describe.each(DEVICES)('on a %s', (_name, device) => {
  it.each(PAGES)('%s has no axe violation, fits the screen and finds its files', async (path) => {
    const page = await open(path, device, true);
    await page.evaluate(axe.source);
    const { violations } = await page.evaluate(() => window.axe.run());
    expect(violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`))).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(device.viewport.width);
    const failed = await page.evaluate(() =>
      performance
        .getEntriesByType('resource')
        .flatMap(({ name, responseStatus }) => (responseStatus >= 400 ? name : [])),
    );
    expect(failed).toEqual([]);
    await page.close();
  });
});
