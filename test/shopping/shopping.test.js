import axe from 'axe-core';
import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';
import Currency from '../../modules/Directory/Model/Currency';
import { deploy, must, watch } from '../browser/support.js';
import { projectWith } from '../storefront/support.js';
import { launchBrowser } from '../support/browser.js';
import { serveShop } from '../support/shop.js';
import { FILES, PRODUCTS } from './catalog.js';
import { EXTENSION } from './extension.js';

const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };
const DESKTOP = { viewport: { width: 1440, height: 900 } };
const PRICE = '.product-info-price [data-price-type=finalPrice]';
const UNIT_PRICE = '.product-info-price [data-role=base-price]';

let root;
let browser;
beforeAll(async () => {
  root = await projectWith(PRODUCTS, { ...FILES, ...EXTENSION });
  await must(root, 'rules:import', `${root}/rules.json`);
  await must(root, 'catalog:import', `${root}/tiers.csv`, `${root}/history.csv`);
  [browser] = await Promise.all([launchBrowser(), deploy(root, 'en_US', 'de_DE')]);
});
afterAll(() => browser?.close());

const eventually = (read) => expect.poll(read, { timeout: 20_000, interval: 25 });
const textOf = (locator) =>
  eventually(async () => (await locator.allInnerTexts()).join(' | ').replace(/\s+/g, ' ').trim());
const pick = (scope, name) => scope.getByRole('radio', { name }).check();
const addToCart = (page) => page.locator('#product-addtocart-button').click();
const pictureOf = (locator) => eventually(() => locator.first().getAttribute('src'));
const teaCard = (page) => page.locator('.product-item', { hasText: 'Tea' });

async function violationsOf(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run());
  return violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`));
}

describe.each(['developer', 'production'])('%s assets', (mode) => {
  let shop;
  let context;
  let pages = [];
  beforeAll(async () => {
    shop = await serveShop(root, { mode });
  });
  afterEach(async () => {
    // Refusals and cut connections are logged by the browser itself.
    const errors = pages.flatMap((page) => page.errors).filter((text) => !/status of 422|ERR_FAILED/.test(text));
    await context?.close();
    [context, pages] = [undefined, []];
    expect([...errors, ...shop.logger.diagnostics.splice(0)]).toEqual([]);
  });

  /** A new tab of this test's visitor, once its components have started. */
  async function open(path, options = DESKTOP) {
    context ??= await browser.newContext({ baseURL: shop.url, reducedMotion: 'reduce', ...options });
    const page = await watch(await context.newPage());
    pages.push(page);
    await page.goto(path);
    if (options.javaScriptEnabled !== false) await started(page);
    return page;
  }

  const started = (page) =>
    page.waitForFunction(() => {
      const waiting = Object.values(window.require?.s?.contexts._.registry ?? {}).filter(({ enabled }) => enabled);
      return !waiting.length && window.entries.some((entry) => entry.startsWith('cart of'));
    });

  describe('swatches', () => {
    it('switch price, unit price, picture, stock, SKU and address, and mark what cannot be had', async () => {
      const page = await open('/tea.html');
      const marked = page.locator('.swatch-option.unavailable .swatch-label');
      await textOf(marked).toBe('Blue');
      await pick(page, 'Green');
      await pictureOf(page.locator('.gallery-slide img')).toContain('green.svg');
      await pick(page, '500 g');
      await textOf(page.locator('.product-info-price .price')).toBe('$9.00 | $12.00');
      await textOf(page.locator(UNIT_PRICE)).toContain('$18.00 / 1 kilogram');
      await textOf(page.locator('.product-info-stock-sku > *')).toBe('In stock | SKU tea-green-500');
      await textOf(marked).toBe('Blue | Red');

      const shared = await open(page.url());
      expect(await shared.locator('.column.main').innerText()).toBe(await page.locator('.column.main').innerText());

      await pick(page, 'Blue');
      await textOf(page.locator('.product-info-main .stock')).toBe('Not available');
      await pick(page, '250 g');
      await textOf(page.locator('.product-info-main .stock')).toBe('Out of stock');
      await textOf(page.locator('.product-info-price .price')).toBe('$4.80');
      expect(await page.locator('#product-addtocart-button').isDisabled()).toBe(true);
      await pick(page, 'Red');
      await textOf(page.locator(UNIT_PRICE)).toContain('$28.80 / 1 kilogram');
      expect(await page.locator('#product-addtocart-button').isDisabled()).toBe(false);
      expect(await page.logged(1)).toEqual(expect.arrayContaining(['Green,', 'Red,tea-red-250', '_UpdatePrice']));
    });

    it('show the prior price of the chosen variant only', async () => {
      const page = await open('/de/tea.html');
      await pick(page, 'Green');
      await pick(page, '500 g');
      await textOf(page.locator('.product-info-price .prior-price')).toMatch(/ 10,80 € −16,6 %$/);
      await pick(page, '250 g');
      await textOf(page.locator('.product-info-price .price-box')).toBe('6,00 €');
    });

    it('on a card fetch nothing until touched, and then lead to the cart', async () => {
      const page = await open('/goods.html');
      const card = teaCard(page);
      expect(page.requested(/swatches\/ajax|section\/load/)).toEqual([]);
      await pick(card, 'Red');
      await pictureOf(card.locator('img')).toContain('red.svg');
      await textOf(card.locator('.unavailable .swatch-label')).toBe('Blue | 500 g');
      await pick(card, '500 g');
      await textOf(card.locator('[data-role=variant-stock]')).toBe('Not available');
      expect(await card.getByRole('button').count()).toBe(0);
      await pick(card, 'Green');
      await textOf(card.locator('.price, [data-role=base-price]')).toBe('$9.00 | $12.00 | ($18.00 / 1 kilogram)');
      await card.getByRole('button', { name: 'Add to Cart' }).click();
      await textOf(page.locator('.minicart-items .options')).toBe('Color Green Pack 500 g');
      await page.keyboard.press('Escape');
      await card.locator('.product-item-link').click();
      await textOf(page.locator('.sku .value')).toBe('tea-green-500');
    });

    it('can be rebuilt by a mixin, and chosen by attribute code', async () => {
      const page = await open('/tea.html?rebuild');
      expect(await page.locator('[data-attribute-id]').count()).toBe(2);
      await pick(page.locator('.rebuilt'), 'Red');
      await textOf(page.locator(PRICE)).toBe('$7.20');
      const red = await page.getByRole('radio', { name: 'Red' }).getAttribute('value');
      await textOf((await open(`/tea.html?color=${red}`)).locator(PRICE)).toBe('$7.20');
    });

    it('have drop-downs that do the same', async () => {
      const page = await open('/plain-tea.html');
      await page.getByLabel('Color').selectOption('Red');
      await textOf(page.locator(PRICE)).toBe('$7.20');
      await textOf(page.getByLabel('Pack').locator('option').last()).toBe('500 g (not available)');
      await page.getByLabel('Color').selectOption('');
      await textOf(page.locator('.product-info-price .price-box')).toBe('As low as $6.00');
      expect(await page.logged(1)).toEqual(expect.arrayContaining(['_configureElement', '_reloadPrice']));
    });
  });

  describe('the live price is what the cart charges', () => {
    const choices = {
      async options(page) {
        await page.getByLabel('Wood').selectOption({ index: 2 });
        await page.getByLabel('Engraving').fill('Secret');
      },
      async 'a variant with an option'(page) {
        await pick(page, 'Green');
        await pick(page, '500 g');
        await page.getByLabel('Tag').fill('Secret');
      },
      tiers: (page) => page.getByLabel('Quantity', { exact: true }).fill('5'),
      async 'a bundle with two tax rates'(page) {
        await page.getByRole('checkbox', { name: 'Soap' }).check();
        await page.getByLabel('Quantity: Cup').fill('2');
      },
      links: (page) => page.getByRole('checkbox', { name: 'Audio' }).check(),
    };

    it.each([
      ['options', '/de/board.html', '1.400,00 €'],
      ['a variant with an option', '/gift-tea.html', '$9.90'],
      ['tiers', '/soap.html', '$3.21'],
      ['a bundle with two tax rates', '/box.html', '$27.56'],
      ['links', '/book.html', '$18.00'],
    ])('for %s', async (name, path, price) => {
      const page = await open(path);
      await choices[name](page);
      await textOf(page.locator('.product-info-main [data-price-type=finalPrice]').last()).toBe(price);
      if (name === 'tiers') await textOf(page.locator(UNIT_PRICE)).toContain('$32.10 / 1 kilogram');
      await addToCart(page);
      await textOf(page.locator('.minicart-price')).toBe(price);
      expect(page.requested(/Secret/)).toEqual([]);
    });
  });

  describe('priceBox and priceUtils', () => {
    it('keep an extension’s surcharge through a change of variant', async () => {
      const page = await open('/de/tea.html');
      await page.amd(['jquery'], ($) => {
        const box = $('.product-info-price .price-box');
        box.on('priceUpdated', (_event, prices) => log(`updated ${prices.finalPrice.amount}`));
        box.trigger('updatePrice', { wrap: { finalPrice: { amount: 1000.1 } } });
      });
      await textOf(page.locator(PRICE)).toBe('1.006,10 €');
      await pick(page, 'Red');
      await textOf(page.locator(PRICE)).toBe('1.007,30 €');
      expect(await page.logged(1)).toEqual(expect.arrayContaining(['updated 1007.3', 'reloadPrice']));
    });

    it('write money as the server does', async () => {
      const stores = ['en-US USD', 'de-DE EUR', 'fr-FR EUR', 'es-ES EUR', 'en-IN INR', 'ja-JP JPY', 'sv-SE SEK'];
      const cases = stores.flatMap((store) => {
        const [languageTag, code] = store.split(' ');
        const currency = Currency.of({ config: () => code, locale: languageTag, languageTag });
        return [0, 1.005, 1234.5, 12345678.9].map((amount) => [
          amount,
          currency.browserFormat,
          currency.format(amount),
        ]);
      });
      const page = await open('/mug.html');
      const written = await page.amd(
        ['priceUtils'],
        `(utils) => ${JSON.stringify(cases)}.map(([a, f]) => utils.formatPrice(a, f))`,
      );
      expect(written).toEqual(cases.map(([, , text]) => text));
    });
  });

  describe('the mini-cart', () => {
    it('takes an addition without a reload, changes and removes it, and is the same in another tab', async () => {
      const page = await open('/soap.html');
      const other = await open('/goods.html');
      await page.bringToFront();
      await page.amd(
        ['jquery'],
        ($) => void $(document).on('ajax:addToCart', (_event, { sku }) => log(`added ${sku}`)),
      );
      await addToCart(page);
      await textOf(page.locator('.minicart-messages')).toBe('You added Soap to your shopping cart.');
      await textOf(page.locator('.minicart-items [data-role=base-price]')).toContain('$35.60 / 1 kilogram');
      expect(await page.logged(1)).toEqual(
        expect.arrayContaining(['submitForm', 'ajaxSubmit', 'added soap', 'cart of 1']),
      );

      const more = page.getByRole('dialog').getByRole('button', { name: 'Increase quantity' });
      for (let presses = 0; presses < 4; presses++) await more.click();
      await textOf(page.locator('.minicart-footer .amount')).toBe('$16.05');
      await textOf(page.locator('.minicart-items [data-role=base-price]')).toContain('$32.10 / 1 kilogram');
      await textOf(other.locator('.counter-number')).toBe('5');

      await page.getByRole('button', { name: 'Remove: Soap' }).click();
      await textOf(page.locator('.minicart-empty p')).toBe('You have no items in your shopping cart.');
      await eventually(() => other.locator('.counter').isVisible()).toBe(false);
    });

    it('says why a quantity is refused, puts the old one back, and keeps names as text', async () => {
      const page = await open('/mug.html');
      await page.locator('#qty').fill('4');
      await addToCart(page);
      await textOf(page.locator('[data-role=form-messages] .error')).toMatch(/3.*Mug <b>|Mug <b>.*3/);
      await page.locator('#qty').fill('2');
      await addToCart(page);
      const quantity = page.getByLabel('Quantity: Mug <b>');
      await quantity.fill('9');
      await quantity.press('Enter');
      await textOf(page.locator('.minicart-messages .error')).toContain('Mug <b>');
      await eventually(() => quantity.inputValue()).toBe('2');
      expect(await page.locator(':focus').getAttribute('aria-label')).toBe('Quantity: Mug <b>');
    });

    it('says so when the shop cannot be reached, and can be tried again', async () => {
      const page = await open('/goods.html');
      const button = page.getByRole('button', { name: 'Add to Cart: Soap' });
      await page.route('**/checkout/cart/add/', (route) => route.abort(), { times: 1 });
      await button.click();
      await textOf(page.locator('.page.messages .error')).toBe('The cart could not be reached. Please try again.');
      await button.click();
      await textOf(page.locator('.counter-number')).toBe('1');
      await textOf(page.locator('.page.messages .error')).toBe('');
    });
  });

  it('related, up-sell and cross-sell products show and can be added; a group’s rows have unit prices', async () => {
    const page = await open('/tea.html');
    await textOf(page.locator('.upsell .product-item-link')).toBe('Soap');
    await page.locator('.related').getByRole('button', { name: 'Add to Cart: Mug' }).click();
    await page.getByRole('link', { name: 'View and Edit Cart' }).click();
    await page.locator('.crosssell').getByRole('button', { name: 'Add to Cart: Soap' }).click();
    await textOf(page.locator('.cart.items .product-item-name')).toBe('Mug <b> | Soap');
    await started(page);
    await page.getByRole('button', { name: 'Increase quantity' }).first().click();
    await textOf(page.locator('.totals.grand .price')).toBe('$27.56');
    await page.goto('/set.html');
    await textOf(page.locator('.table.grouped [data-role=base-price]')).toContain('$35.60 / 1 kilogram');
  });

  it('the toolbar’s links go through changeUrl', async () => {
    const page = await open('/goods.html');
    await page.locator('.sorter summary').click();
    await page.getByRole('link', { name: 'Name, Z to A' }).click();
    await textOf(page.locator('.product-item-link')).toBe('Tea | Soap | Mug <b>');
    expect(await page.evaluate(() => sessionStorage.changed)).toBe('product_list_order,name');
  });

  it('the gallery follows a swipe, and zooms', async () => {
    const page = await open('/tea.html', PHONE);
    const current = () =>
      eventually(() => page.locator('.gallery-thumbnails [aria-current]').getAttribute('aria-label'));
    const input = await context.newCDPSession(page);
    const touch = (type, x) => input.send('Input.dispatchTouchEvent', { type, touchPoints: x ? [{ x, y: 350 }] : [] });
    await touch('touchStart', 350);
    for (const x of [300, 200, 100, 40]) await touch('touchMove', x);
    await touch('touchEnd');
    await current().toBe('Image 2 of 2');

    await page.locator('#gallery-image-2 a').click();
    const enlarged = page.locator('.gallery-zoom-frame button').last();
    await eventually(async () => (await enlarged.boundingBox()).x).toBe(0);
    await enlarged.click();
    expect((await enlarged.boundingBox()).width).toBeGreaterThan(2 * PHONE.viewport.width);
    expect(await violationsOf(page)).toEqual([]);
    await page.keyboard.press('Escape');
    await page.amd(['jquery'], ($) => $('[data-gallery-role]').data('gallery').next());
    await current().toBe('Image 1 of 2');
  });

  it('a shopper buys from the keyboard', async () => {
    const page = await open('/tea.html');
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    await page.locator('#product-addtocart-button').press('Enter');
    expect(await page.locator(':focus').getAttribute('type')).toBe('radio');
    await press('ArrowRight', 'Tab', 'Space', 'Tab', 'ArrowUp', 'Enter');
    await textOf(page.locator('.minicart-footer .amount')).toBe('$12.00');
    await press('Escape');
    expect(await page.locator(':focus').getAttribute('id')).toBe('qty');
    await page.locator('.showcart').press('Enter');
    await page.getByRole('link', { name: 'View and Edit Cart' }).press('Enter');
    await textOf(page.locator('.totals.grand .price')).toBe('$12.00');
  });

  it('with scripts off, a card’s swatches buy, and a variant’s address shows that variant', async () => {
    const page = await open('/goods.html', { ...DESKTOP, javaScriptEnabled: false });
    await pick(teaCard(page), 'Green');
    await pick(teaCard(page), '500 g');
    await teaCard(page).getByRole('button', { name: 'Add to Cart' }).click();
    await textOf(page.locator('.totals.grand .price')).toBe('$9.00');
    await page.getByRole('link', { name: 'Edit: Tea' }).click();
    await textOf(page.locator(`${PRICE}, .sku .value`)).toBe('$9.00 | tea-green-500');
    await pictureOf(page.locator('.gallery-slide img')).toContain('green.svg');
  });

  it.each([
    ['phone', PHONE],
    ['desktop', DESKTOP],
  ])('on a %s nothing moves as scripts start, and axe finds nothing', async (_name, device) => {
    const page = await open('/tea.html', device);
    await addToCart(page);
    await textOf(page.locator('div.mage-error').first()).toBe('Please make a choice for “Color”.');
    expect(await violationsOf(page)).toEqual([]);
    await pick(page, 'Green');
    await pick(page, '500 g');
    await addToCart(page);
    await textOf(page.locator('.minicart-price')).toBe('$9.00');
    expect(await violationsOf(page)).toEqual([]);

    for (const path of [page.url(), '/goods.html', '/box.html', '/checkout/cart/']) {
      await page.goto(path);
      await textOf(page.locator('.counter-number')).toBe('1');
      await started(page);
      const shifts = await page.evaluate(() => {
        const observer = new PerformanceObserver(() => {});
        observer.observe({ type: 'layout-shift', buffered: true });
        return observer.takeRecords().reduce((sum, { value }) => sum + value, 0);
      });
      expect(shifts, path).toBeLessThan(0.001);
      expect(await violationsOf(page), path).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth), path).toBe(device.viewport.width);
    }
  });
});

describe('the price of a form', () => {
  let get;
  let id;
  beforeAll(async () => {
    ({ get } = (await serveShop(root, { mode: 'production' })).visitor());
    id = (await get('/soap.html')).$('[name=product]').val();
  });

  it('is not cached for other choices', async () => {
    const priceAt = async (path) => (await get(path)).$(`${PRICE} .price`).text();
    const paths = ['/soap.html?qty=5', '/soap.html?qty=2', '/soap.html?qty=6', '/soap.html?other'];
    const prices = [];
    for (const path of paths) prices.push(await priceAt(path));
    expect(prices).toEqual(['$3.21', '$3.56', '$3.21', '$3.56']);
  });

  it.each(['qty=abc', 'qty=-1', 'qty=0', 'options[99]=1', 'super_attribute[1]=x'])('ignores %s', async (query) => {
    const { $ } = await get(`/checkout/product/price/id/${id}/?${query}`);
    expect($('.price').text()).toBe('$3.56');
  });

  it.each(['/checkout/product/price/id/999/', '/swatches/ajax/card/id/1/'])('is not given for %s', async (path) => {
    expect((await get(path)).status).toBe(404);
  });
});
