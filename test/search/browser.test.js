import axe from 'axe-core';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { demoProject } from '../storefront/support.js';
import { launchBrowser } from '../support/browser.js';
import { serveShop } from '../support/shop.js';

const DEVICES = [
  ['phone', { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true }],
  ['desktop', { viewport: { width: 1440, height: 900 } }],
];

let browser;
let baseURL;
beforeAll(async () => {
  baseURL = (await serveShop(await demoProject())).url;
  browser = await launchBrowser();
});
afterAll(() => browser?.close());

async function open(path, options) {
  const page = await browser.newPage({ ...options, baseURL, reducedMotion: 'reduce' });
  page.setDefaultTimeout(20_000);
  await page.goto(path);
  return page;
}

async function violationsOf(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => globalThis.axe.run());
  return violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ target }) => target)}`);
}

describe.each(DEVICES)('on a %s', (_name, device) => {
  it('the keyboard alone searches, filters and goes back, with scripts off', async () => {
    const page = await open('/', { ...device, javaScriptEnabled: false });
    const cards = page.locator('.product-item-link');
    await page.locator('#search').focus();
    await page.keyboard.type('linens');
    await page.keyboard.press('Enter');
    await page.waitForURL('/catalogsearch/result/?q=linens');
    const found = await cards.count();

    await page.getByRole('link', { name: 'Skip to filters' }).press('Enter');
    if (device.isMobile) for (const key of ['Tab', 'Enter']) await page.keyboard.press(key);
    for (const key of ['Tab', 'Tab']) await page.keyboard.press(key);
    const promised = await page.locator(':focus .count').innerText();
    await page.keyboard.press('Enter');
    await page.waitForURL(/q=linens&cat=/);
    expect(`(${await cards.count()})`).toBe(promised);
    expect(await page.getByRole('link', { name: /^Remove Category:/ }).isVisible()).toBe(true);
    expect(await cards.count()).toBeLessThan(found);
    await page.goBack();
    expect(await cards.count()).toBe(found);
    await page.close();
  });

  it('suggestions load on focus, and answer to the keyboard and the pointer', async () => {
    const page = await open('/', device);
    const scripts = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
    expect(scripts.filter((name) => name.includes('suggestions'))).toEqual([]);
    const field = page.locator('#search');
    const option = page.getByRole('option', { name: 'Linen Market Dress' });
    await field.click();
    await field.pressSequentially('linen mark');
    await option.waitFor();
    await field.press('Escape');
    expect([await field.getAttribute('aria-expanded'), await field.inputValue()]).toEqual(['false', 'linen mark']);
    await field.press('ArrowDown');
    await option.waitFor();
    await field.press('ArrowDown');
    expect(await field.getAttribute('aria-activedescendant')).toBe(await option.getAttribute('id'));
    expect(await violationsOf(page)).toEqual([]);
    await field.press('Enter');
    await page.waitForURL('/linen-market-dress.html');

    await field.fill('mug');
    await page.getByRole('option', { name: /All results/ }).click();
    await page.waitForURL('/catalogsearch/result/?q=mug');
    await page.close();
  });

  it.each([
    '/women.html?color=Terracotta&size=M',
    '/de/catalogsearch/result/?q=leinen',
    '/catalogsearch/result/?q=xyzzy',
  ])('%s has no axe violation and fits the screen', async (path) => {
    const page = await open(path, device);
    for (const toggle of await page.locator('.filter-title summary:visible').all()) await toggle.click();
    expect(await violationsOf(page)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(device.viewport.width);
    await page.close();
  });
});
