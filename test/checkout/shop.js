import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { ConfigWriter } from '../../src/app/config-writer';
import { shopperOf, textsOf } from '../cart/shopper.js';
import { serveShop } from '../support/shop.js';
import { openOrderDesk } from './orders.js';

export const PASSWORD = 'a long enough password';

export const HOME = {
  firstname: 'Ada',
  lastname: 'Lovelace',
  street: '12 Elm Street',
  city: 'Boston',
  country_id: 'US',
  region: 'MA',
  postcode: '02134',
};

export const inGroup = (group, fields) =>
  Object.fromEntries(Object.entries(fields).map(([name, value]) => [`${group}[${name}]`, value]));

export const errorsOf = ({ $ }) => textsOf($, '.form-errors li');

/** Undoes quoted-printable, which is how the mails' parts are encoded. */
const decoded = (raw) =>
  Buffer.from(
    raw.replace(/=\r\n/g, '').replace(/=([\dA-F]{2})/g, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16))),
    'latin1',
  ).toString();

/** A shopper with scripts off who knows the way through the checkout. */
export function buyerOf(url, base = '/') {
  const shopper = shopperOf(url, base);
  const giveAddress = (address = {}, fields = {}) =>
    shopper.post(`${base}checkout/`, {
      email: 'ada@example.com',
      billing_same: '1',
      ...inGroup('shipping', { ...HOME, ...address }),
      ...fields,
    });
  const review = async (address, fields) => {
    const payment = await shopper.submit(await giveAddress(address, fields), '#co-shipping-method-form');
    return shopper.submit(payment, '#co-payment-form');
  };
  const place = (page) => shopper.submit(page, '#co-place-order-form');
  return {
    ...shopper,
    giveAddress,
    review,
    place,
    async buy(sku, address) {
      await shopper.add(sku);
      return place(await review(address));
    },
    register: (email, more) =>
      shopper.post(`${base}customer/account/create/`, { ...HOME, email, password: PASSWORD, ...more }),
    signIn: (email, password = PASSWORD) => shopper.post(`${base}customer/account/login/`, { email, password }),
    signOut: () => shopper.post(`${base}customer/account/logout/`),
  };
}

/** An order desk that is also served. */
export async function openShop(products, { mode, prepare, ...options } = {}) {
  const desk = await openOrderDesk(products, options);
  await prepare?.(desk.root);
  const server = await serveShop(desk.root, { mode, environment: options.environment });
  const get = (name) => desk.app.objects('global').get(name);
  const consume = async (name) => {
    await desk.app.refresh();
    const consumer = get('Magento\\MessageQueue\\Model\\Config\\Consumers').all.find((config) => config.name === name);
    const runner = get('Magento\\MessageQueue\\Model\\ConsumerRunner');
    await runner.runOne(consumer, new AbortController().signal, { maxIdleSeconds: 0 });
  };
  return {
    ...desk,
    ...server,
    get,
    consume,
    buyer: (base) => buyerOf(server.url, base),
    async configure(settings) {
      for (const [path, value] of Object.entries(settings))
        await get(ConfigWriter).save({ scope: 'default', code: '', path, value });
    },
    alter: (sku, values) =>
      desk.model('Catalog', 'CatalogTransaction').run(async (change) => {
        const writer = desk.model('Catalog', 'ProductWriter');
        const [stored] = (await writer.load(change, [sku])).values();
        await writer.save(change, [{ ...stored, ...values }]);
      }),
    countOrders: async () => (await desk.orders.getList({})).total_count,
    /** Sends what is queued, and gives the mails since the last call. */
    async takeMails() {
      await consume('email.send');
      const folder = join(desk.root, 'var/mail');
      const mails = existsSync(folder)
        ? readdirSync(folder).map((name) => readFileSync(join(folder, name), 'latin1'))
        : [];
      rmSync(folder, { recursive: true, force: true });
      return mails.map(decoded);
    },
  };
}
