import { beforeAll, describe, expect, it, vi } from 'vitest';
import { cacheState, countingProject } from '../support/cached-shop.js';
import { vitrine, writeFiles } from '../support/project.js';
import { openApp, serveShop } from '../support/shop.js';

let root;
let shop;
let otherProcess;
const get = (path) => shop.visitor().get(path);
const statesOf = async (...paths) => {
  const states = [];
  for (const path of paths) states.push(cacheState(await get(path)));
  return states;
};

beforeAll(async () => {
  root = await countingProject();
  shop = await serveShop(root, { mode: 'production' });
  otherProcess = (await openApp(root)).app;
});

describe('the page cache', () => {
  it('renders concurrent misses once', async () => {
    const responses = await Promise.all(Array.from({ length: 8 }, () => get('/hello?together')));
    expect(new Set(responses.map(({ text }) => text)).size).toBe(1);
    expect(responses.filter((response) => cacheState(response) === 'MISS')).toHaveLength(1);
  });

  it('ignores tracking parameters, and hides them from the page', async () => {
    const first = await get('/hello?utm_source=a&p=2&gclid=1');
    expect(first.$('q').text()).toBe('p=2');
    expect(await statesOf('/hello?p=2', '/hello?p=2&fbclid=x', '/hello?p=3')).toEqual(['HIT', 'HIT', 'MISS']);
  });

  it('answers with compressed bodies and honours ETags', async () => {
    const { agent } = shop.visitor();
    const [plain, brotli, gzip] = await Promise.all(
      ['identity', 'gzip, br', 'br;q=0, gzip'].map((accepted) =>
        agent.get('/hello?etag').set('Accept-Encoding', accepted),
      ),
    );
    expect([plain, brotli, gzip].map(({ headers }) => headers['content-encoding'])).toEqual([undefined, 'br', 'gzip']);
    expect([brotli.text, gzip.text]).toEqual([plain.text, plain.text]);
    expect((await agent.get('/hello?etag').set('If-None-Match', plain.headers.etag)).status).toBe(304);
  });

  it('lets no unpurged cache in front keep a page', async () => {
    const { headers } = await get('/hello');
    expect(headers['cache-control']).toBe('public, max-age=0, s-maxage=0, must-revalidate');
    expect(headers['x-magento-tags'].split(',')).toContain('thing');
  });

  it("drops a page on the next request when another process invalidates one of the page's tags", async () => {
    await get('/hello');
    await otherProcess.tagLog.record(['unrelated']);
    expect(await statesOf('/hello')).toEqual(['HIT']);
    await otherProcess.tagLog.record(['thing']);
    expect(await statesOf('/hello', '/hello')).toEqual(['MISS', 'HIT']);
  });

  it('drops a page at its expiry', async () => {
    const until = Date.now() + 3_600_000;
    expect(await statesOf(`/hello?until=${until}`, `/hello?until=${until}`)).toEqual(['MISS', 'HIT']);
    vi.useFakeTimers({ toFake: ['Date'], now: until });
    expect(await statesOf(`/hello?until=${until}`).finally(vi.useRealTimers)).toEqual(['MISS']);
  });

  it.each(['cookie', 'header', 'fail'])('never keeps a page after a %s', async (what) => {
    expect(await statesOf(`/hello?${what}`, `/hello?${what}`)).toEqual(['UNCACHEABLE', 'UNCACHEABLE']);
  });

  it("keeps each customer group's pages apart, and takes no forged group", async () => {
    const member = shop.visitor();
    const joined = await member.get('/hello/group/join?id=2');
    await member.get('/hello');
    const again = await member.get('/hello');
    expect([again.$('u').text(), cacheState(again), again.headers['set-cookie']]).toEqual(['2', 'HIT', undefined]);
    expect((await get('/hello')).$('u').text()).toBe('');
    const forged = joined.headers['set-cookie'][0].split(';')[0].replace('%3D2', '%3D3');
    expect((await shop.visitor().agent.get('/hello').set('Cookie', forged)).text).toContain('<u></u>');
  });

  it('shows a deploy on the next request', async () => {
    await get('/hello');
    writeFiles(root, { 'app/code/Acme/Hello/view/frontend/web/a.txt': 'b' });
    await vitrine(root, ['setup:static-content:deploy', '-t', 'Acme/shop']);
    expect(await statesOf('/hello')).toEqual(['MISS']);
  });
});

describe('the block cache', () => {
  const renderCount = async (path) => (await get(path)).$('i').text();

  it('shares a block between addresses until a tag of the page is invalidated', async () => {
    const first = await renderCount('/hello?one');
    expect(await renderCount('/hello?two')).toBe(first);
    await otherProcess.tagLog.record(['thing']);
    expect(await renderCount('/hello?three')).not.toBe(first);
  });

  it('is neither read nor filled by a personal page', async () => {
    await otherProcess.tagLog.record(['thing']);
    const asNamed = (name) => shop.visitor().agent.get('/hello?cookie').set('Cookie', `name=${name}`);
    expect((await asNamed('first')).text).toContain('<u>first</u>');
    expect((await get('/hello?four')).$('u').text()).toBe('');
    expect((await asNamed('second')).text).toContain('<u>second</u>');
  });
});

describe('the cache commands', () => {
  it('clean, disable and enable one type on a running server', async () => {
    const before = await get('/hello');
    await vitrine(root, ['cache:clean', 'full_page']);
    const after = await get('/hello');
    expect([cacheState(after), after.$('i').text()]).toEqual(['MISS', before.$('i').text()]);
    await vitrine(root, ['cache:disable', 'full_page']);
    expect(await statesOf('/hello', '/hello')).toEqual(['MISS', 'MISS']);
    expect((await vitrine(root, ['cache:status'])).stdout).toMatch(/full_page: 0.*block_html: 1/s);
    await vitrine(root, ['cache:enable']);
    expect(await statesOf('/hello', '/hello')).toEqual(['MISS', 'HIT']);
    expect((await vitrine(root, ['cache:flush', 'fullpage'])).stderr).toContain('Did you mean "full_page"?');
  });
});
