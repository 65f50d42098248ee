import { beforeAll, describe, expect, it } from 'vitest';
import { rule } from '../pricing/price-shop.js';
import { cacheState } from '../support/cached-shop.js';
import { PAIRS } from './services.js';
import { namesOf, openShop, priceOf, startCart, untilShared } from './shop.js';

for (const pair of PAIRS) {
  describe.skipIf(pair.isMissing)(`two servers on ${pair.name}`, () => {
    let shop;
    let one;
    let other;
    const onBoth = async (path, read) => [read(await one.get(path)), read(await other.get(path))];

    beforeAll(async () => {
      shop = await openShop(pair);
      [one, other] = [await shop.serve(), await shop.serve()];
    });

    it.each([
      ['/home/kitchen.html?product_list_order=name', ['Bowl', 'Café Jug', 'Mug', 'set']],
      ['/home.html?color=Blue&price=15-25', ['Bowl']],
      ['/catalogsearch/result/?q=mugs', ['Mug', 'Café Jug']],
      ['/catalogsearch/result/?q=CAFE', ['Café Jug']],
      ['/de/catalogsearch/result/?q=bow', ['Bowl']],
      ['/catalogsearch/result/?q=tee-m', ['Tee']],
      ["/catalogsearch/result/?q=%25_%00'", []],
    ])('list %s', async (path, names) => {
      const page = await one.get(path);
      expect([page.status, namesOf(page)]).toEqual([200, names]);
    });

    it.each(['/a%00b.html', '/catalog/product/view/id/99999999999', `/catalog/category/view/id/${'9'.repeat(30)}`])(
      'refuse %s without failing',
      async (path) => expect([400, 404]).toContain((await one.get(path)).status),
    );

    it(pair.hasRedis ? 'render a page once between them' : 'each render a page once', async () => {
      await untilShared(shop, async () => expect(cacheState(await one.get('/cap.html'))).toBe('MISS'));
      expect(cacheState(await other.get('/cap.html'))).toBe(pair.hasRedis ? 'HIT' : 'MISS');
      expect(await onBoth('/cap.html', cacheState)).toEqual(['HIT', 'HIT']);
    });

    it('show an import, a rule and a setting on the next request', async () => {
      expect(await onBoth('/bowl.html', priceOf)).toEqual(['$20.00', '$20.00']);
      await shop.import([{ sku: 'bowl', price: 40, name: 'Basin' }]);
      expect(await onBoth('/bowl.html', priceOf)).toEqual(['$40.00', '$40.00']);
      expect(await onBoth('/catalogsearch/result/?q=basin', namesOf)).toEqual([['Basin'], ['Basin']]);
      await shop.importRules({ catalog_rules: [rule('by_percent', 25)] });
      expect(await onBoth('/bowl.html', priceOf)).toEqual(['$30.00', '$30.00']);
      await shop.configure('currency/options/base', 'GBP');
      expect(await onBoth('/bowl.html', priceOf)).toEqual(['£30.00', '£30.00']);
    });

    it('lose none of many changes to one cart at once', async () => {
      const [mug, jug] = [await shop.idOf('mug'), await shop.idOf('jug')];
      const cart = await startCart(one.url, mug);
      const adds = Array.from({ length: 24 }, (_, n) => cart.add((n % 2 ? one : other).url, n % 3 ? mug : jug));
      expect(new Set(await Promise.all(adds))).toEqual(new Set([302]));
      expect([await cart.quantities(one.url), await cart.quantities(other.url)]).toEqual([
        [17, 8],
        [17, 8],
      ]);
    });

    it('keep answering while imports commit, and keep nothing from before the last', async () => {
      const paths = ['/wear.html', '/catalogsearch/result/?q=cap', '/cap.html', '/set.html'];
      const statuses = new Set();
      let isImporting = true;
      const readers = paths.map(async (path) => {
        while (isImporting) statuses.add((await one.get(path)).status);
      });
      for (let n = 1; n <= 6; n++) await shop.import([{ sku: 'cap', name: `Cap no${n}`, price: n }]);
      isImporting = false;
      await Promise.all(readers);
      expect(statuses).toEqual(new Set([200]));
      for (const path of paths)
        expect(await onBoth(path, ({ text }) => [...new Set(text.match(/Cap no\d/g))])).toEqual([
          ['Cap no6'],
          ['Cap no6'],
        ]);
    });

    it('have logged nothing', () => {
      const logged = [...one.logger.diagnostics, ...other.logger.diagnostics];
      expect(logged.filter(({ severity }) => severity === 'error')).toEqual([]);
    });
  });
}
