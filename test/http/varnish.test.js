import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { countingProject } from '../support/cached-shop.js';
import { vitrine } from '../support/project.js';
import { openApp, serveShop, visitorOf } from '../support/shop.js';

const isInstalled = !spawnSync('varnishd', ['-V']).error;
if (!isInstalled && !process.env.CI) console.warn('The Varnish tests are skipped: varnishd is not installed.');

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

describe.skipIf(!isInstalled && !process.env.CI)('behind Varnish', () => {
  let root;
  let url;
  let varnish;
  let environment;
  const isFromVarnish = ({ headers }) => headers['x-varnish'].includes(' ');
  const get = (path) => visitorOf(url).get(path);
  const untilKept = (path) => expect.poll(async () => isFromVarnish(await get(path)), { timeout: 30_000 }).toBe(true);

  beforeAll(async () => {
    root = await countingProject();
    url = `http://127.0.0.1:${await freePort()}`;
    environment = { VITRINE_PURGE_URLS: url };
    const shop = await serveShop(root, { mode: 'production', environment });
    const vcl = join(root, 'shop.vcl');
    await vitrine(root, ['varnish:vcl:generate', '--backend-port', new URL(shop.url).port, '--output-file', vcl]);
    const places = ['-a', new URL(url).host, '-f', vcl, '-n', join(root, 'varnish')];
    varnish = spawn('varnishd', ['-F', '-j', 'none', '-T', 'none', '-s', 'malloc,16m', ...places], { stdio: 'ignore' });
    const { flags } = (await openApp(root)).app;
    // The purge from the server's start failed, as Varnish was not up. It must be sent again.
    await vi.waitUntil(() => flags.get('purged_version'), { timeout: 60_000 });
  });
  afterAll(() => varnish && once(varnish.kill() && varnish, 'exit'));

  it('keeps shared pages, without tracking parameters, and never personal ones', async () => {
    await untilKept('/hello?p=2');
    const tracked = await get('/hello?utm_source=a&p=2&gclid=1');
    expect([isFromVarnish(tracked), tracked.headers['x-magento-tags']]).toEqual([true, undefined]);
    await get('/hello?cookie');
    expect(isFromVarnish(await get('/hello?cookie'))).toBe(false);
  });

  it('keeps customer groups apart', async () => {
    const member = visitorOf(url);
    await untilKept('/hello');
    await member.get('/hello/group/join?id=2');
    await member.get('/hello');
    const again = await member.get('/hello');
    expect([again.$('u').text(), isFromVarnish(again), (await get('/hello')).$('u').text()]).toEqual(['2', true, '']);
  });

  it("is purged by a command before it ends, and by tag for another process's change", async () => {
    await untilKept('/hello');
    await vitrine(root, ['config:set', 'design/head/title_suffix', 'New'], environment);
    expect((await get('/hello')).$('title').text()).toBe('New');

    const { tagLog, flags } = (await openApp(root)).app;
    const change = async (tag) => {
      await tagLog.record([tag]);
      await expect.poll(() => flags.get('purged_version'), { timeout: 20_000 }).toBe(String(tagLog.version));
      return isFromVarnish(await get('/hello'));
    };
    expect([await change('thin'), await change('thing')]).toEqual([true, false]);
  });

  it('takes no purge that came through a proxy', async () => {
    const headers = { 'X-Magento-Tags-Pattern': '.', 'X-Forwarded-For': '192.0.2.1' };
    expect((await fetch(url, { method: 'PURGE', headers })).status).toBe(405);
  });
});
