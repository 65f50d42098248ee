import { join } from 'node:path';
import { stringify } from 'csv-stringify/sync';
import { afterEach, vi } from 'vitest';
import { ConfigWriter } from '../../src/app/config-writer';
import { createProject, writeFiles } from '../support/project.js';
import { openApp, serveShop } from '../support/shop.js';

afterEach(() => vi.useRealTimers());

export const setClock = (moment) => vi.useFakeTimers({ toFake: ['Date'], now: new Date(moment) });

export const csv = (rows) => stringify(rows, { header: true, columns: [...new Set(rows.flatMap(Object.keys))] });

export const squeeze = (text) => text.replace(/\s+/g, ' ').trim();

/** A row of the product file: in stock, in the category /all.html, and at /SKU.html. */
export const simple = (sku, price, more = {}) => ({
  sku,
  name: sku,
  product_type: 'simple',
  categories: 'Default Category/All',
  tax_class_name: 'Taxable Goods',
  price,
  is_in_stock: 1,
  ...more,
});

export const hidden = (sku, price, more = {}) =>
  simple(sku, price, { visibility: 'Not Visible Individually', categories: '', ...more });

/** A configurable product and its variants, which are given by size and called SKU-SIZE. */
export function configurable(sku, variants, more = {}) {
  const sizes = Object.keys(variants);
  const configurable_variations = sizes.map((size) => `sku=${sku}-${size},size=${size}`).join('|');
  return [
    ...sizes.map((size) => hidden(`${sku}-${size}`, undefined, variants[size])),
    simple(sku, undefined, { product_type: 'configurable', configurable_variations, ...more }),
  ];
}

export const tier = (sku, qty, value, more = {}) => ({
  sku,
  tier_price_website: 'All Websites',
  tier_price_customer_group: 'ALL GROUPS',
  tier_price_qty: qty,
  tier_price: Number.parseFloat(value),
  tier_price_value_type: String(value).endsWith('%') ? 'Discount' : 'Fixed',
  ...more,
});

export const condition = (attribute, operator, value, more = {}) => ({
  type: 'Magento\\CatalogRule\\Model\\Rule\\Condition\\Product',
  attribute,
  operator,
  value,
  ...more,
});

export const combine = (conditions, more = {}) => ({
  type: 'Magento\\CatalogRule\\Model\\Rule\\Condition\\Combine',
  conditions,
  ...more,
});

export const rule = (action, amount, more = {}) => ({
  name: action,
  simple_action: action,
  discount_amount: amount,
  ...more,
});

export const taxRule = (rate, more = {}) => ({
  code: String(rate),
  rate,
  customer_class: 'Retail Customer',
  product_class: 'Taxable Goods',
  ...more,
});

/** Rules with one rate for the default country. */
export const vat = (percent) => ({
  tax: { rates: [{ code: 'VAT', country: 'US', rate: percent }], rules: [taxRule('VAT')] },
});

/** A project with these products, imported in this process. */
export async function priceShop(products, { tiers, rules, settings = {}, config = {}, files = {} } = {}) {
  const system = { ...config.system, default: { 'design/theme/theme_id': 'Vitrine/blank', ...settings } };
  const root = createProject({ 'app/etc/config.json': JSON.stringify({ ...config, system }), ...files });
  const { app, get, context } = await openApp(root);
  const warnings = [];
  const report = (diagnostic) => warnings.push(diagnostic);
  let server;

  async function write(name, content, action) {
    writeFiles(root, { [name]: content });
    await app.refresh();
    const result = await action(join(root, name));
    await app.refresh();
    return result;
  }

  const shop = {
    root,
    get,
    context,
    warnings,
    importCsv: (content) =>
      write('import.csv', typeof content === 'string' ? content : csv(content), (file) =>
        get('Magento\\CatalogImportExport\\Model\\Importer').import([file], {}, { report, progress() {} }),
      ),
    importRules: (content) =>
      write('rules.json', JSON.stringify(content, null, 2), (file) =>
        get('Magento\\Rule\\Model\\RuleFile').import(file, report),
      ),
    async configure(path, value) {
      await get(ConfigWriter).save({ scope: 'default', code: '', path, value });
      await app.refresh();
    },
    /** A product with the price book of a store, group and moment. */
    async open(sku, { store, at, group = 0 } = {}) {
      const own = context(store, at && new Date(at));
      own.vary.set('customer_group', String(group));
      const product = await get('Magento\\Catalog\\Model\\ProductRepository').getBySku(own, sku);
      return { product, context: own, prices: await get('Magento\\Catalog\\Model\\Pricing\\Pricing').prepare(own) };
    },
    async final(sku, { qty = 1, ...options } = {}) {
      const { product, prices } = await shop.open(sku, options);
      return prices.unit(product, qty).final.toNumber();
    },
    async range(sku, options) {
      const { product, prices } = await shop.open(sku, options);
      const { min, max } = prices.range(product);
      return [min.final.value.toNumber(), max.final.value.toNumber()];
    },
    async list(query, own = context()) {
      const { products: listed } = await get('Magento\\Catalog\\Model\\ProductListing').find(own, {
        pageSize: 100,
        ...query,
      });
      return listed.map(({ sku }) => sku);
    },
    async visitor() {
      server ??= await serveShop(root);
      return server.visitor();
    },
    /** A page as cheerio. It fails if a block did. */
    async page(path) {
      const response = await (await shop.visitor()).get(path);
      const failure = server.logger.diagnostics.find(({ severity }) => severity === 'error');
      if (failure || response.status !== 200) throw new Error(`${path}: ${response.status} ${failure?.message}`);
      return response.$;
    },
    main: async (sku, selector) =>
      squeeze((await shop.page(`/${sku.toLowerCase()}.html`))('.product-info-main').find(selector).text()),
    /** Part of the page of a new cart that holds only this product. */
    async cart(sku, qty, selector) {
      const visitor = await shop.visitor();
      await visitor.post('/checkout/cart/add/', { product: (await shop.open(sku)).product.id, qty });
      return squeeze((await visitor.get('/checkout/cart/')).$(selector).text());
    },
    async card(sku, selector) {
      const $ = await shop.page('/all.html?product_list_limit=36');
      const card = $('.product-item').filter((_index, item) => $(item).find('.product-item-link').text() === sku);
      return squeeze(card.find(selector).text());
    },
  };
  await shop.importCsv(products.flat());
  if (tiers) await shop.importCsv(tiers);
  if (rules) await shop.importRules(rules);
  return shop;
}
