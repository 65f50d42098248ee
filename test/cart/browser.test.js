import axe from 'axe-core';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { launchBrowser } from '../support/browser.js';
import { createProject, vitrine } from '../support/project.js';
import { serveShop } from '../support/shop.js';

let browser;
let shop;
beforeAll(async () => {
  const root = createProject();
  await vitrine(root, ['init', '--demo']);
  shop = await serveShop(root);
  browser = await launchBrowser();
});
afterAll(() => browser?.close());

async function newPage(width, javaScriptEnabled) {
  const options = { baseURL: shop.url, viewport: { width, height: 900 }, javaScriptEnabled, reducedMotion: 'reduce' };
  const page = await browser.newPage(options);
  page.setDefaultTimeout(20_000);
  return page;
}

const textOf = async (locator) => (await locator.innerText()).replace(/\s+/g, ' ').trim();

describe.each([390, 1440])('at %i pixels', (width) => {
  it('a shopper with scripts off chooses, changes, saves with a coupon and empties the cart', async () => {
    const page = await newPage(width, false);
    const total = () => textOf(page.locator('.totals.grand .price'));
    const press = (name) =>
      Promise.all([page.waitForEvent('load'), page.getByRole('button', { name }).first().click()]);

    await page.goto('/house-blend-coffee.html');
    await page.getByRole('radio', { name: /^250 g/ }).check();
    await press('Add to Cart');
    expect(await total()).toBe('$12.50');

    await page.goto('/slow-breakfast-crate.html');
    await page.getByRole('checkbox', { name: /^Dark Chocolate/ }).check();
    await press('Add to Cart');
    expect(await total()).toBe('$43.50');

    await page.getByRole('link', { name: 'Edit: Slow Breakfast Crate' }).click();
    await page.getByRole('checkbox', { name: /^Dark Chocolate/, checked: true }).uncheck();
    await press('Update Cart');
    expect(await total()).toBe('$37.00');

    // Enter must update, though a Remove button comes first in the table.
    const quantity = page.getByLabel('Quantity: House Blend Coffee');
    await quantity.fill('2');
    await Promise.all([page.waitForEvent('load'), quantity.press('Enter')]);
    expect(await total()).toBe('$49.50');

    await page.getByLabel('Discount code').fill('welcome10');
    await press('Apply');
    expect(await total()).toBe('$44.55');

    await press('Remove: House Blend Coffee');
    await press('Remove: Slow Breakfast Crate');
    expect(await textOf(page.locator('.cart-empty p'))).toBe('You have no items in your shopping cart.');
    await page.close();
  });

  it('each type’s form and the German cart have no axe violation, and fit the screen', async () => {
    const page = await newPage(width, true);
    const inspect = async (path) => {
      await page.goto(path);
      await page.evaluate(axe.source);
      const { violations } = await page.evaluate(() => window.axe.run());
      expect(violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${path} ${id}: ${target}`))).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth), path).toBe(width);
    };
    const keys = [
      'leinenkleid-mit-bindeguertel',
      'fruehstueckskiste',
      'tischset-aus-steinzeug',
      'schnittmuster-leinenkleid',
      'ein-nachmittag-an-der-toepferscheibe',
    ];
    await inspect('/de/checkout/cart/');
    for (const key of keys) {
      await inspect(`/de/${key}.html`);
      for (const group of await page.locator('#product_addtocart_form fieldset').all())
        await group.locator('input').first().check();
      const fields = await page.evaluate(() =>
        String(new URLSearchParams(new FormData(document.forms.product_addtocart_form))),
      );
      await page.request.post('/de/checkout/cart/add', {
        data: fields,
        headers: { origin: shop.url, 'content-type': 'application/x-www-form-urlencoded' },
      });
    }
    await inspect('/de/checkout/cart/');
    expect(await page.locator('tbody.cart.item').count()).toBe(7);
    expect(await textOf(page.locator('.cart.items'))).toContain('Wunschtermin');
    expect(shop.logger.diagnostics).toEqual([]);
    await page.close();
  });
});
