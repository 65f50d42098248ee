import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { setClock } from '../pricing/price-shop.js';
import { applyChange, change } from './changes.js';
import { DATABASES, withSharedCache } from './services.js';
import { openShop } from './shop.js';

const SEED = Number(process.env.TEST_SEED ?? 1);
const STEPS = Number(process.env.TEST_STEPS ?? 15);

const PATHS = [
  '',
  'home.html',
  'home/kitchen.html?product_list_order=price',
  'home.html?color=Blue',
  'wear.html',
  'wear.html?price=10-20&size=S',
  'catalogsearch/result/?q=mug',
  'catalogsearch/result/?q=zinc&product_list_order=price',
  ...['mug', 'jug', 'tee', 'set', 'box'].map((sku) => `${sku}.html`),
].flatMap((path) => [`/${path}`, `/de/${path}`]);

const NO_CACHES = Object.fromEntries(
  ['FULL_PAGE', 'BLOCK_HTML', 'COLLECTIONS'].map((type) => [`CONFIG__DEFAULT__SYSTEM__CACHE__${type}`, '0']),
);

// Not every page is asked for after every change, so some entries must survive several.
const step = fc.record({ change, paths: fc.shuffledSubarray(PATHS, { minLength: 16 }), server: fc.nat(1) });

async function read({ url }, path) {
  const response = await fetch(url + path, { redirect: 'manual', headers: { 'Accept-Encoding': 'identity' } });
  const page = [response.status, response.headers.get('location'), await response.text()].join('\n');
  return { page: page.replaceAll('><', '>\n<'), state: response.headers.get('x-magento-cache-debug') };
}

for (const [index, backEnds] of [DATABASES[0], withSharedCache(DATABASES[1])].entries()) {
  it.skipIf(backEnds.isMissing)(
    `cached pages equal uncached ones under random changes, on ${backEnds.name}`,
    async () => {
      setClock('2031-12-27T10:00:00Z');
      const shop = await openShop(backEnds);
      const cached = [await shop.serve(), await shop.serve()];
      const plain = await shop.serve({ ...NO_CACHES, VITRINE_REDIS_URL: '' });
      // Two 404s would be equal too.
      for (const path of PATHS) expect((await read(cached[0], path)).page, path).toMatch(/^200\n/);
      const history = [];
      let hits = 0;
      for (const { change, paths, server } of fc.sample(step, { seed: SEED + index, numRuns: STEPS })) {
        history.push(JSON.stringify(change));
        vi.setSystemTime(Date.now() + 60_000);
        await applyChange(shop, change);
        // The cached pages come first, since the other server may rebuild an index and so invalidate them.
        const given = [];
        for (const path of paths) given.push({ path, ...(await read(cached[backEnds.hasRedis ? server : 0], path)) });
        for (const { path, page, state } of given) {
          const fresh = await read(plain, path);
          expect(fresh.state).not.toBe('HIT');
          expect(page, `${path} (${state}) after\n${history.join('\n')}\n`).toBe(fresh.page);
          if (state === 'HIT') hits++;
        }
      }
      expect(hits).toBeGreaterThan(STEPS);
      const logged = [...cached, plain].flatMap(({ logger }) => logger.diagnostics);
      expect(logged.filter(({ severity }) => severity === 'error')).toEqual([]);
    },
    STEPS * 10_000,
  );
}
