import { join } from 'node:path';
import { beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { cacheState } from '../support/cached-shop.js';
import { writeFiles } from '../support/project.js';
import { DATABASES, lacksRedis, withRedis, withSharedCache } from './services.js';
import { openShop, priceOf, untilShared } from './shop.js';

describe.skipIf(lacksRedis)('a page in Redis', () => {
  let shop, first, path;
  let visits = 0;
  const fromNewServer = async (environment) => (await shop.serve(environment)).get(path);

  beforeAll(async () => {
    shop = await openShop(withSharedCache(DATABASES[0]));
    first = await shop.serve();
  });

  beforeEach(async () => {
    path = `/bowl.html?visit=${++visits}`;
    await untilShared(shop, () => first.get(path));
  });

  it('serves a server that has just started, even after a change to something else', async () => {
    await shop.app.tagLog.record(['something_else']);
    const [own, shared] = [await first.get(path), await fromNewServer()];
    expect([cacheState(shared), shared.text, shared.headers.etag]).toEqual(['HIT', own.text, own.headers.etag]);
  });

  it('is refused by a server that started after it went stale', async () => {
    await shop.import([{ sku: 'bowl', price: 21 }]);
    expect(priceOf(await fromNewServer())).toBe('$21.00');
  });

  it('expires', async () => {
    const [key] = await shop.redisKeys();
    expect(await withRedis((client) => client.ttl(key))).toSatisfy((seconds) => seconds > 0 && seconds <= 86_400);
  });

  it('is ignored if it was altered', async () => {
    for (const key of await shop.redisKeys()) await withRedis((client) => client.append(key, 'altered'));
    const page = await fromNewServer();
    expect([cacheState(page), page.text.includes('altered')]).toEqual(['MISS', false]);
  });

  it('is not for a server with other settings', async () => {
    expect(priceOf(await fromNewServer({ CONFIG__DEFAULT__CURRENCY__OPTIONS__BASE: 'GBP' }))).toMatch(/^£/);
  });

  it('is not for a server with other templates', async () => {
    const theme = join(shop.root, 'app/design/frontend/Acme/next');
    writeFiles(theme, { 'theme.xml': '<theme><title>Next</title></theme>', 'templates/a.njk': 'one' });
    expect(cacheState(await untilShared(shop, fromNewServer))).toBe('MISS');
    expect(cacheState(await fromNewServer())).toBe('HIT');
    writeFiles(theme, { 'templates/a.njk': 'two' });
    expect(cacheState(await fromNewServer())).toBe('MISS');
  });

  it('is not for another shop', async () => {
    const twin = await openShop(withSharedCache(DATABASES[0]));
    expect(cacheState(await (await twin.serve()).get(path))).toBe('MISS');
  });
});
