import axe from 'axe-core';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { launchBrowser } from '../support/browser.js';
import { createProject, vitrine } from '../support/project.js';
import { serveShop } from '../support/shop.js';

let browser;
let shop;
beforeAll(async () => {
  const root = createProject();
  await vitrine(root, ['init', '--demo']);
  await vitrine(root, ['setup:static-content:deploy']);
  shop = await serveShop(root, { mode: 'production' });
  browser = await launchBrowser();
}, 240_000);
afterAll(() => browser?.close());

/** With scripts on, each page that a link or button leads to is held to axe. */
async function startJourney(width, hasScripts) {
  const viewport = { width, height: 900 };
  const page = await browser.newPage({
    baseURL: shop.url,
    viewport,
    javaScriptEnabled: hasScripts,
    reducedMotion: 'reduce',
  });
  page.setDefaultTimeout(30_000);
  const problems = [];
  page.on('pageerror', (error) => problems.push(error.message));
  const inspect = async () => {
    if (!hasScripts) return;
    await page.evaluate(axe.source);
    const { violations } = await page.evaluate(() => window.axe.run());
    problems.push(
      ...violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${page.url()} ${id}: ${target}`)),
    );
    if ((await page.evaluate(() => document.documentElement.scrollWidth)) > width)
      problems.push(`${page.url()} is too wide`);
  };
  const go = async (role, name) => {
    await Promise.all([page.waitForEvent('load'), page.getByRole(role, { name, exact: true }).first().click()]);
    if (/\/(checkout|customer|sales)\//.test(page.url())) await inspect();
  };
  const fill = async (values) => {
    for (const [name, value] of Object.entries(values))
      await page.getByRole('textbox', { name, exact: true }).fill(value);
  };
  const addCoffee = async () => {
    await page.goto('/');
    await go('link', 'Shop the pantry');
    await go('link', 'House Blend Coffee');
    await page.getByRole('radio', { name: /^250 g/ }).check();
    if (!hasScripts) return go('button', 'Add to Cart');
    return page.getByRole('button', { name: 'Add to Cart' }).first().click();
  };
  const fillAddress = async () => {
    await fill({
      'First name': 'Ada',
      'Last name': 'Lovelace',
      'Street and number': '12 Elm Street',
      City: 'Boston',
      'Postal code': '02134',
    });
    await page.getByRole('combobox', { name: 'State or province' }).selectOption('Massachusetts');
  };
  const finish = async () => {
    expect([...problems, ...shop.logger.diagnostics]).toEqual([]);
    await page.close();
  };
  return {
    page,
    go,
    fill,
    addCoffee,
    fillAddress,
    finish,
    textOf: (selector) => page.locator(selector).first().innerText(),
  };
}

const PATIENTLY = { timeout: 240_000 };

it.each([
  [390, true],
  [1440, true],
  [390, false],
])('a guest at %i pixels, with scripts %s, browses and places an order', PATIENTLY, async (width, hasScripts) => {
  const { page, go, fill, addCoffee, fillAddress, finish, textOf } = await startJourney(width, hasScripts);
  await addCoffee();
  await go('link', 'Proceed to Checkout');
  await go('button', 'Continue');
  expect(await textOf('.form-errors')).toContain('Enter a city.');
  if (hasScripts) {
    await page.getByRole('combobox', { name: 'Country' }).selectOption('Canada');
    await page.getByRole('combobox', { name: 'State or province' }).selectOption('Ontario');
    await page.getByRole('combobox', { name: 'Country' }).selectOption('United States');
  }
  await fill({ Email: 'ada@example.com' });
  await fillAddress();
  await go('button', 'Continue');
  await go('button', 'Continue');
  await page.getByRole('radio', { name: /^Cash on Delivery/ }).check();
  await go('button', 'Continue');
  const total = await textOf('.totals.grand .price');
  await go('button', 'Place Order');
  expect(await textOf('h1')).toBe('Thank you for your order');
  expect(await textOf('.order-details')).toContain('Pay the courier');
  expect([total, await textOf('.totals.grand .price')]).toEqual(['$18.40', '$18.40']);
  await expect.poll(() => page.locator('.showcart .counter').isHidden(), { timeout: 20_000 }).toBe(true);
  await finish();
});

it.each([
  [390, true],
  [1440, false],
])(
  'a customer at %i pixels, with scripts %s, registers, orders and orders again',
  PATIENTLY,
  async (width, hasScripts) => {
    const { page, go, fill, addCoffee, fillAddress, finish, textOf } = await startJourney(width, hasScripts);
    const openMenu = () => width < 1024 && page.getByRole('button', { name: 'Menu', exact: true }).click();
    await page.goto('/');
    await openMenu();
    await go('link', 'Sign In');
    await go('link', 'Forgot your password?');
    await go('link', 'Back');
    await go('link', 'Create an Account');
    await fill({
      'First name': 'Ada',
      'Last name': 'Lovelace',
      Email: `ada${width}@example.com`,
      Password: 'a long password',
    });
    await go('button', 'Create an Account');
    await go('link', 'Account Information');
    await go('link', 'Address Book');
    await go('link', 'Add New Address');
    await fillAddress();
    await go('button', 'Save');

    await addCoffee();
    await go('link', 'Proceed to Checkout');
    for (const name of ['Continue', 'Continue', 'Continue', 'Place Order']) await go('button', name);
    const number = await textOf('.order-number');
    await go('link', 'View Order');
    await go('link', 'My Orders');
    await go('button', `Reorder: ${number}`);
    expect(await textOf('.cart.items')).toContain('House Blend Coffee');
    await page.getByText('Estimate shipping and tax').click();
    await go('button', 'Estimate');
    expect(await textOf('.totals.shipping .price')).toBe('$5.90');

    await page.goto('/');
    await openMenu();
    await go('button', 'Sign Out');
    expect(await textOf('.page.messages')).toContain('You are signed out.');
    await finish();
  },
);
