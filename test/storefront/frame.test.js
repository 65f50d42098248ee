import { readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { parse } from 'csv-parse/sync';
import { describe, expect, it } from 'vitest';
import { themeFiles } from '../support/project.js';
import { attributesOf, cardNames, shopWith, textsOf } from './support.js';

const settings = (values) => ({ 'app/etc/config.json': JSON.stringify({ system: { default: values } }) });

const PRODUCTS = [
  { sku: 'pan', name: 'Pan', categories: 'Default Category/Kitchen' },
  { sku: 'pot', name: 'Pot', categories: 'Default Category/Kitchen', base_image: '/pot.svg' },
  { sku: 'rake', name: 'Rake', categories: 'Default Category/Garden' },
  { sku: 'off', name: 'Off', categories: 'Default Category/Attic', product_online: '0' },
];

describe('the home page', () => {
  it('stands in an empty shop, with an icon and without a menu', async () => {
    const { get, logger } = await shopWith([]);
    const { $, status } = await get('/');
    expect([status, ...textsOf($, 'h1')]).toEqual([200, 'Welcome to Vitrine']);
    expect($('.navigation, .switcher, .products').length).toBe(0);
    expect((await get($('link[rel=icon]').attr('href'))).status).toBe(200);
    expect(logger.diagnostics).toEqual([]);
  });

  it('builds itself from any catalog', async () => {
    const { get } = await shopWith(PRODUCTS, { 'pub/media/catalog/product/pot.svg': '<svg/>' });
    const page = await get('/');
    expect(textsOf(page.$, '.home-category')).toEqual(['Kitchen', 'Garden']);
    expect(cardNames(page)).toEqual(['Pan', 'Rake', 'Pot']);
    expect(attributesOf(page.$, '.home-hero img', 'src')).toEqual([expect.stringContaining('/product/pot.svg/')]);
  });

  it("follows the merchant's settings, as text", async () => {
    const values = {
      'cms/home/heading': 'Pots <& pans>',
      'cms/home/featured_skus': 'RAKE, unknown,off,pan,rake',
      'cms/promise_2/title': 'Free returns',
      'design/footer/copyright': '© {YYYY} Acme',
    };
    const page = await (await shopWith(PRODUCTS, settings(values))).get('/');
    expect(textsOf(page.$, 'h1, .home-promises h2')).toEqual(['Pots <& pans>', 'Free returns']);
    expect(cardNames(page)).toEqual(['Rake', 'Pan']);
    expect(textsOf(page.$, '.copyright')[0]).toMatch(/^© \d{4} Acme$/);
  });
});

describe('themes', () => {
  const stylesheetOf = async (get) => (await get((await get('/')).$('link[rel=stylesheet]').attr('href'))).text;

  it.each(['Vitrine/blank', 'Vitrine/atelier'])('%s has under 15 KB of gzipped CSS', async (theme) => {
    const css = await stylesheetOf((await shopWith([], settings({ 'design/theme/theme_id': theme }))).get);
    expect(css).toContain('.product-items');
    expect(css.includes('Newsreader')).toBe(theme === 'Vitrine/atelier');
    expect(gzipSync(css).length).toBeLessThan(15_000);
  });

  it('lets a child change a token, add rules, replace a block of a template and add a link', async () => {
    const child = themeFiles('Acme/shop', 'Vitrine/atelier', {
      'web/css/source/_tokens.scss': "@forward 'tokens' with ($accent: #0b5d57 !default);",
      'web/css/source/_theme.scss': "@use 'theme';\n.badge { top: 0; }",
      'Magento_Catalog/templates/product/list/card.njk': `{% extends 'Magento_Catalog::product/list/card.phtml' %}
        {% block name %}{{ super() }}<p class="badge">{{ product.sku }}</p>{% endblock %}`,
      'Magento_Theme/layout/default.xml': `<page xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"><body>
        <referenceBlock name="footer_links">
          <block name="cart-link" class="Magento\\Framework\\View\\Element\\Html\\Link\\Current"><arguments>
            <argument name="label" xsi:type="string">Basket</argument>
            <argument name="path" xsi:type="string">checkout/cart</argument>
          </arguments></block>
        </referenceBlock></body></page>`,
    });
    const { get, logger } = await shopWith(PRODUCTS, {
      ...child,
      ...settings({ 'design/theme/theme_id': 'Acme/shop' }),
    });
    const css = await stylesheetOf(get);
    for (const part of ['#0b5d57', '.badge', 'Newsreader']) expect(css).toContain(part);
    const { $ } = await get('/kitchen.html');
    expect(textsOf($, '.product-item-name + .badge')).toEqual(['pan', 'pot']);
    expect(attributesOf($, '.footer.links a', 'href')).toEqual(['/checkout/cart/']);
    expect(logger.diagnostics).toEqual([]);
  });
});

describe.each(['Store', 'Theme', 'Cms', 'Catalog'])('the sources of %s', (module) => {
  const filesOf = (name, pattern) =>
    readdirSync(`modules/${name}`, { recursive: true })
      .filter((path) => pattern.test(path))
      .map((path) => ({ path, text: readFileSync(`modules/${name}/${path}`, 'utf8') }));

  it('have German for every phrase', () => {
    const german = new Set(filesOf('.', /de_DE\.csv$/).flatMap(({ text }) => parse(text).map(([phrase]) => phrase)));
    const phrases = filesOf(module, /\.(njk|ts|xml)$/).flatMap(({ text }) => [
      ...[...text.matchAll(/\b(?:__|translate)\((['"])(.+?)\1/g)].map((match) => match[2]),
      ...[...text.matchAll(/translate="true">([^<]+)</g)].map((match) => match[1]),
    ]);
    expect(phrases.length).toBeGreaterThan(0);
    expect(phrases.filter((phrase) => !german.has(phrase))).toEqual([]);
  });

  it('open each template with its contract', () => {
    expect(filesOf(module, /\.njk$/).filter(({ text }) => !text.startsWith('{#'))).toEqual([]);
  });
});
