import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { beforeAll, describe, expect, it } from 'vitest';
import { countingProject } from '../support/cached-shop.js';
import { createProject, serveProcess, vitrine } from '../support/project.js';
import { serveShop, visitorOf } from '../support/shop.js';

let root;
beforeAll(async () => {
  root = await countingProject();
  await vitrine(root, ['deploy:mode:set', 'production']);
});

describe('a server', () => {
  it('runs in the stored mode, with health routes, timings, security headers and an access log', async () => {
    expect((await vitrine(root, ['deploy:mode:show'])).stdout).toContain('production');
    const server = await serveProcess(root, ['--access-log']);
    const visitor = visitorOf(server.url);
    const { headers } = await visitor.get('/hello?q=private');
    expect(headers['server-timing']).toMatch(/^controller;dur=[\d.]+, load;dur=[\d.]+, render;dur=[\d.]+$/);
    expect(headers).toMatchObject({ 'x-content-type-options': 'nosniff', 'x-frame-options': 'SAMEORIGIN' });
    expect([(await visitor.get('/health/live')).body, (await visitor.get('/health/ready')).body]).toEqual([
      { status: 'live' },
      { status: 'ready' },
    ]);
    await expect.poll(() => server.log).toContain('\n');
    expect(JSON.parse(server.log.split('\n')[0])).toMatchObject({ level: 'info', path: '/hello', status: 200 });
  });

  it.each([1, 2])('with %i workers finishes its requests before it stops', async (workers) => {
    const { child, url } = await serveProcess(root, ['--workers', String(workers)]);
    await Promise.all([1, 2].map(() => visitorOf(url).get('/hello/index/slow')));
    const slow = visitorOf(url).get('/hello/index/slow');
    await sleep(300);
    child.kill('SIGTERM');
    const exit = once(child, 'exit');
    expect([(await slow).text, (await exit)[0]]).toEqual(['finished', 0]);
  });

  it.skipIf(process.platform === 'win32')('replaces a worker that dies', async () => {
    const { child, url } = await serveProcess(root, ['--workers', '2']);
    const workers = () =>
      execFileSync('pgrep', ['-P', String(child.pid)], { encoding: 'utf8' })
        .trim()
        .split('\n');
    const [victim] = workers();
    process.kill(Number(victim), 'SIGKILL');
    await expect.poll(() => workers().filter((pid) => pid !== victim).length, { timeout: 20_000 }).toBe(2);
    expect((await visitorOf(url).get('/hello')).status).toBe(200);
  });

  it('with workers says once why it cannot start', async () => {
    const { ok, stderr } = await vitrine(createProject(), [
      'serve',
      '--workers',
      '2',
      '--mode',
      'production',
      '--port',
      '0',
    ]);
    expect([ok, stderr.match(/db\/missing/g)]).toEqual([false, ['db/missing']]);
  });
});

describe('proxy headers', () => {
  const askAs = async (environment) => {
    const { agent } = (await serveShop(root, { mode: 'production', environment })).visitor();
    const { body, headers } = await agent
      .get('/hello/index/client')
      .set({ 'X-Forwarded-For': '192.0.2.1, 192.0.2.7', 'X-Forwarded-Proto': 'https' });
    return [body[0], headers['set-cookie'][0].includes('Secure')];
  };

  it('count only from a trusted proxy', async () => {
    expect(await askAs({})).toEqual(['127.0.0.1', false]);
    expect(await askAs({ VITRINE_TRUSTED_PROXIES: 'loopback' })).toEqual(['192.0.2.7', true]);
  });
});

describe('maintenance mode', () => {
  it('closes a running shop, cached pages too, except to listed addresses', async () => {
    const visitor = (await serveShop(root, { mode: 'production' })).visitor();
    await visitor.get('/hello');
    await vitrine(root, ['maintenance:enable']);
    expect(await visitor.get('/hello')).toMatchObject({ status: 503, headers: { 'retry-after': '120' } });
    await vitrine(root, ['maintenance:enable', '--ip', '127.0.0.1']);
    expect(await visitor.get('/hello')).toMatchObject({
      status: 200,
      headers: { 'cache-control': 'private, no-cache' },
    });
    await vitrine(root, ['maintenance:disable']);
    expect((await vitrine(root, ['maintenance:status'])).stdout).toContain('disabled');
  });
});
