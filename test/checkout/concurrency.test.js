import { beforeAll, describe, expect, it } from 'vitest';
import { DATABASES } from '../backends/services.js';
import { serveShop } from '../support/shop.js';
import { openShop } from './shop.js';

const PRODUCTS = [
  { sku: 'rare', price: '10', qty: '10' },
  { sku: 'mug', price: '10', qty: '100' },
];
const rules = {
  cart_rules: [
    { name: 'Two', simple_action: 'by_percent', discount_amount: 50, coupon_codes: ['TWO'], uses_per_coupon: 2 },
  ],
};
const SUCCESS = '/checkout/onepage/success/';

for (const database of DATABASES) {
  describe.skipIf(database.isMissing)(`two servers on ${database.name}`, () => {
    let shop;
    let urls;
    beforeAll(async () => {
      const environment = await database.environment();
      shop = await openShop(PRODUCTS, { rules, environment });
      urls = [shop.url, (await serveShop(shop.root, { environment })).url];
    });

    const post = (url, path, cookie, fields) =>
      fetch(url + path, {
        method: 'POST',
        headers: { Origin: url, Cookie: cookie },
        body: new URLSearchParams(fields),
        redirect: 'manual',
      });

    /** Brings a buyer to the review. What it gives presses the button at one of the servers, and says where that leads. */
    async function readyBuyer(sku, couponCode) {
      const { contents } = await shop.price({ [sku]: 1 }, { couponCode });
      const address = { ...contents.destination };
      const chosen = { ...contents, address, shippingMethod: 'flatrate_flatrate', paymentMethod: 'checkmo' };
      const storage = shop.model('Quote', 'CartStorage');
      const { token } = await storage.change(shop.context(), undefined, (empty) => Object.assign(empty, chosen));
      const cookie = `cart_base=${token}`;
      const html = await (await fetch(`${shop.url}/checkout/onepage/review/`, { headers: { Cookie: cookie } })).text();
      const fields = [...html.matchAll(/name="(cart_key|fingerprint|total)" value="([^"]+)"/g)].map((match) =>
        match.slice(1),
      );
      return async (turn) =>
        (await post(urls[turn % 2], '/checkout/onepage/place/', cookie, fields)).headers.get('location');
    }

    async function race(count, sku, couponCode) {
      const buyers = [];
      while (buyers.length < count) buyers.push(await readyBuyer(sku, couponCode));
      return Promise.all(buyers.map((press, turn) => press(turn)));
    }

    it('make exactly ten orders of ten items for fifty buyers', { timeout: 180_000 }, async () => {
      const ends = await race(50, 'rare');
      expect(ends.filter((end) => end === SUCCESS)).toHaveLength(10);
      expect(ends.filter((end) => /^\/checkout\/(cart|onepage\/review)\/$/.test(end))).toHaveLength(40);
      const { items } = await shop.orders.getList({});
      expect(items.map(({ incrementId }) => Number(incrementId)).sort((a, b) => a - b)).toEqual([
        1, 2, 3, 4, 5, 6, 7, 8, 9, 10,
      ]);
      expect(await shop.stockOf('rare')).toBe('0');
      expect(await shop.takeMails()).toHaveLength(10);
    });

    it('make one order of a button that is pressed six times, and show each press its success', async () => {
      const [before, press] = [await shop.countOrders(), await readyBuyer('mug')];
      expect(await Promise.all([0, 1, 2, 3, 4].map(press))).toEqual(Array(5).fill(SUCCESS));
      expect(await press(5)).toBe(SUCCESS);
      expect([await shop.countOrders(), await shop.stockOf('mug')]).toEqual([before + 1, '99']);
    });

    it('give a coupon’s two uses to two of six buyers, and charge the others nothing unseen', async () => {
      const ends = await race(6, 'mug', 'TWO');
      expect(ends.toSorted()).toEqual([...Array(4).fill('/checkout/onepage/review/'), SUCCESS, SUCCESS]);
    });
  });
}
