import { join } from 'node:path';
import { load } from 'cheerio';
import { expect } from 'vitest';
import { ConfigWriter } from '../../src/app/config-writer';
import { textsOf } from '../cart/shopper.js';
import { configurable, csv, simple } from '../pricing/price-shop.js';
import { createProject, vitrine, writeFiles } from '../support/project.js';
import { openApp, serveShop, visitorOf } from '../support/shop.js';
import { redisKeysOf } from './services.js';

const CONFIG = {
  stores: { default: { name: 'English', website: 'base' }, de: { name: 'Deutsch', website: 'de' } },
  system: {
    default: { 'design/theme/theme_id': 'Vitrine/blank', 'cms/home/featured_skus': 'mug,tee,set,fresh' },
    websites: {
      de: {
        'general/locale/timezone': 'Europe/Berlin',
        'currency/options/base': 'EUR',
        'catalog/prior_price/enabled': '1',
        'tax/display/type': '2',
      },
    },
  },
};

export const PATIENTLY = { timeout: 20_000 };

const KITCHEN = 'Default Category/Home/Kitchen';
const WEAR = 'Default Category/Wear';
export const CATEGORIES = [KITCHEN, WEAR, 'Default Category/Home'];

const inKitchen = (name, color, more) => ({
  name,
  categories: KITCHEN,
  additional_attributes: `color=${color}`,
  ...more,
});

const PRODUCTS = [
  simple('mug', 10, inKitchen('Mug', 'Blue', { related_skus: 'jug,tee,fresh', upsell_skus: 'bowl' })),
  simple('jug', 30, inKitchen('Café Jug', 'Red', { description: 'Fills a mug.' })),
  simple('bowl', 20, inKitchen('Bowl', 'Blue')),
  simple('cap', 15, { name: 'Cap', categories: WEAR, additional_attributes: 'color=Red' }),
  ...configurable('tee', { S: { price: 18 }, M: { price: 22 } }, { name: 'Tee', categories: WEAR }),
  simple('set', undefined, { product_type: 'grouped', categories: KITCHEN, associated_skus: 'mug=1,cap=1' }),
  simple('box', undefined, {
    product_type: 'bundle',
    categories: WEAR,
    bundle_price_type: 'dynamic',
    bundle_values: ['jug', 'tee-S'].map((sku) => `name=One,type=select,required=1,sku=${sku},default_qty=1`).join('|'),
  }),
].map((row) => ({ ...row, url_key: row.sku, product_websites: 'base,de' }));

/** A small deployed shop with two stores. It is changed through an application that no server shares. */
export async function openShop(backEnds, files = {}) {
  const environment = await backEnds.environment();
  const root = createProject({ 'app/etc/config.json': JSON.stringify(CONFIG), ...files });
  const { app, get, context } = await openApp(root, { environment });
  const listener = { report() {}, progress() {} };
  const fromFile = async (name, content, action) => {
    writeFiles(root, { [name]: content });
    await app.refresh();
    await action(join(root, name));
    await app.refresh();
  };
  const shop = {
    root,
    app,
    get,
    environment,
    redisKeys: backEnds.hasRedis ? await redisKeysOf(app) : undefined,
    import: (rows) =>
      fromFile('import.csv', csv(rows), (file) =>
        get('Magento\\CatalogImportExport\\Model\\Importer').import([file], {}, listener),
      ),
    importRules: (rules) =>
      fromFile('rules.json', JSON.stringify(rules), (file) =>
        get('Magento\\Rule\\Model\\RuleFile').import(file, listener.report),
      ),
    configure: (path, value, website) =>
      get(ConfigWriter).save({ scope: website ? 'websites' : 'default', code: website ?? '', path, value }),
    idOf: async (sku) => (await get('Magento\\Catalog\\Model\\ProductRepository').getBySku(context(), sku)).id,
    async serve(more = {}) {
      const server = await serveShop(root, { mode: 'production', environment: { ...environment, ...more } });
      return { ...server, get: (path) => server.visitor().get(path) };
    },
  };
  await shop.import(PRODUCTS);
  const { ok, stderr } = await vitrine(root, ['setup:static-content:deploy', '-t', 'Vitrine/blank'], environment);
  if (!ok) throw new Error(stderr);
  return shop;
}

/** A server writes to Redis after it has answered, so this waits until the page that `visit` renders is there. */
export async function untilShared({ redisKeys }, visit) {
  const before = await redisKeys?.();
  const result = await visit();
  if (redisKeys) await expect.poll(async () => (await redisKeys()).length, PATIENTLY).toBeGreaterThan(before.length);
  return result;
}

export const priceOf = ({ $ }) => textsOf($, '.product-info-main .price-box .price')[0];
export const namesOf = ({ $ }) => textsOf($, '.products .product-item-link');

/** One visitor's cart, which any server may be asked about. */
export async function startCart(url, product) {
  const post = (at, fields, cookie = '') =>
    fetch(`${at}/checkout/cart/add/`, {
      method: 'POST',
      headers: { Origin: at, Cookie: cookie },
      body: new URLSearchParams(fields),
      redirect: 'manual',
    });
  const cookies = (await post(url, { product })).headers.getSetCookie().map((line) => line.split(';')[0]);
  const cookie = cookies.filter((pair) => !pair.includes('messages')).join('; ');
  return {
    add: async (at, id = product) => (await post(at, { product: id }, cookie)).status,
    async quantities(at) {
      const { text } = await visitorOf(at).agent.get('/checkout/cart/').set('Cookie', cookie);
      const $ = load(text);
      return [...$('.cart.items input.qty')].map((input) => Number($(input).attr('value')));
    },
  };
}
