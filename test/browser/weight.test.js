import { gzipSync } from 'node:zlib';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { projectWith } from '../storefront/support.js';
import { launchBrowser } from '../support/browser.js';
import { serveShop } from '../support/shop.js';
import { deploy } from './support.js';

const PRODUCTS = [
  { sku: 'tee-red', name: 'Red tee', visibility: 'Not Visible Individually', additional_attributes: 'color=Red' },
  { sku: 'tee', name: 'Tee', product_type: 'configurable', configurable_variations: 'sku=tee-red,color=Red' },
  { sku: 'mug', name: 'Mug' },
].map((row) => ({ categories: 'Default Category/Goods', ...row }));

let shop;
let browser;
beforeAll(async () => {
  const root = await projectWith(PRODUCTS);
  await deploy(root);
  [shop, browser] = await Promise.all([serveShop(root, { mode: 'production' }), launchBrowser()]);
});
afterAll(() => browser?.close());

test.each(['/goods.html', '/tee.html', '/mug.html'])('%s stays within the budget, with no error', async (path) => {
  const page = await browser.newPage();
  const [responses, errors] = [[], []];
  page.on('response', (response) => responses.push(response));
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  await page.goto(shop.url + path, { waitUntil: 'networkidle' });
  await page.waitForFunction(() => !document.querySelector('[data-mage-init]'));

  const ofType = (type) => responses.filter((response) => response.request().resourceType() === type);
  const weigh = async (type) =>
    (await Promise.all(ofType(type).map((response) => response.body()))).reduce(
      (sum, body) => sum + gzipSync(body).length,
      0,
    );
  expect(errors).toEqual([]);
  expect(ofType('script').length).toBeLessThanOrEqual(4);
  expect(await weigh('script')).toBeLessThanOrEqual(90_000);
  expect(await weigh('stylesheet')).toBeLessThanOrEqual(15_000);
});
