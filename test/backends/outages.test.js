import { beforeAll, describe, expect, it } from 'vitest';
import { cacheState } from '../support/cached-shop.js';
import { serveProcess, vitrine } from '../support/project.js';
import { visitorOf } from '../support/shop.js';
import { lacksPostgresProgram, lacksRedisProgram, ownPostgres, ownRedis, PASSWORD } from './own-servers.js';
import { openShop, PATIENTLY, priceOf, startCart } from './shop.js';

describe.skipIf(lacksRedisProgram)('with Redis down', () => {
  let redis, shop, one, other;
  let visits = 0;
  let price = 100;

  async function expectRightPages() {
    await shop.import([{ sku: 'mug', price: ++price }]);
    for (const server of [one, other]) expect(priceOf(await server.get('/mug.html'))).toBe(`$${price}.00`);
  }

  async function stateOfOthersRender() {
    const path = `/cap.html?visit=${++visits}`;
    await one.get(path);
    await one.get(path);
    return cacheState(await other.get(path));
  }

  beforeAll(async () => {
    redis = await ownRedis();
    shop = await openShop({ environment: async () => ({ VITRINE_REDIS_URL: redis.url }) });
    [one, other] = [await shop.serve(), await shop.serve()];
  });

  it('servers start, and share pages once it is up', async () => {
    await expectRightPages();
    await redis.start();
    await expect.poll(stateOfOthersRender, PATIENTLY).toBe('HIT');
  });

  it('pages are right while it hangs, and shared again after', async () => {
    redis.signal('SIGSTOP');
    await expectRightPages();
    expect(await stateOfOthersRender()).toBe('MISS');
    redis.signal('SIGCONT');
    await expect.poll(stateOfOthersRender, PATIENTLY).toBe('HIT');
    await expectRightPages();
  });

  it('pages are right after it crashes, and shared again when it is back', async () => {
    await redis.stop();
    await expectRightPages();
    await redis.start();
    await expect.poll(stateOfOthersRender, PATIENTLY).toBe('HIT');
  });

  it('the log warns, without the password', () => {
    expect(one.logger.diagnostics).toContainEqual(expect.objectContaining({ code: 'cache/redis-unavailable' }));
    expect(JSON.stringify(one.logger)).not.toContain(PASSWORD);
  });
});

describe.skipIf(lacksPostgresProgram)('with PostgreSQL down', () => {
  let postgres, shop, server, visitor, cart;

  beforeAll(async () => {
    postgres = await ownPostgres();
    await postgres.start();
    shop = await openShop({ environment: async () => ({ VITRINE_DATABASE_URL: postgres.url }) });
    server = await serveProcess(shop.root, ['--mode', 'production'], shop.environment);
    visitor = visitorOf(server.url);
    cart = await startCart(server.url, await shop.idOf('mug'));
    await visitor.get('/mug.html');
    await postgres.stop();
  });

  it('every page is a 503 that says why, even a cached one', async () => {
    for (const path of ['/mug.html', '/wear.html', '/checkout/cart/']) {
      const { status, text, headers } = await visitor.get(path);
      expect([status, headers['retry-after'], headers['cache-control']]).toEqual([503, '5', 'no-store']);
      expect(text).toContain('cannot reach its database');
    }
    expect(await cart.add(server.url)).toBe(503);
    expect([(await visitor.get('/health/live')).status, (await visitor.get('/health/ready')).status]).toEqual([
      200, 503,
    ]);
  });

  it('commands and the log name the cause, without the password', async () => {
    const { stderr } = await vitrine(shop.root, ['cache:flush'], shop.environment);
    for (const text of [stderr, server.log]) {
      expect(text).toContain('Cannot use PostgreSQL: connect ECONNREFUSED');
      expect(text).not.toContain(PASSWORD);
    }
  });

  it('the same server goes on when it is back, with the cart', async () => {
    await postgres.start();
    await shop.import([{ sku: 'mug', price: 11 }]);
    expect(priceOf(await visitor.get('/mug.html'))).toBe('$11.00');
    await cart.add(server.url);
    expect(await cart.quantities(server.url)).toEqual([2]);
    expect((await visitor.get('/health/ready')).status).toBe(200);
  });
});
