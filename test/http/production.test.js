import { beforeAll, describe, expect, it } from 'vitest';
import { contentLayout, controller, frameworkProject, helloModule } from '../support/framework.js';
import { serveProcess, vitrine } from '../support/project.js';
import { visitorOf } from '../support/shop.js';

let root;
let server;

beforeAll(async () => {
  root = frameworkProject(
    helloModule({
      'Controller/Index/Crash.ts': controller(`throw new Error('secret detail');`),
      'Block/Late.ts': `import { Template } from 'vitrine';
        export default class extends Template {
          load() { setTimeout(() => { throw new Error('from a timer'); }); Promise.reject(new Error('nobody awaits')); }
        }`,
      'view/frontend/layout/hello_index_index.xml': contentLayout(`
        <block name="bad" template="Acme_Hello::bad.phtml"/>
        <block name="late" class="Acme\\Hello\\Block\\Late" template="good.phtml"/>`),
      'view/frontend/templates/bad.njk': 'half {{ secretDetail() }}',
      'view/frontend/templates/good.njk': `good {{ config('acme/hello/word') }}`,
      'view/frontend/web/a.txt': 'a',
    }),
  );
  await vitrine(root, ['init']);
  await vitrine(root, ['setup:static-content:deploy', '-t', 'Acme/shop']);
  server = await serveProcess(root, ['--mode', 'production']);
});

describe('production', () => {
  it('leaves a failing block out, logs it as JSON, and outlives late errors', async () => {
    const visitor = visitorOf(server.url);
    expect((await visitor.get('/hello')).$('main').text()).toBe('good ');
    await expect.poll(() => server.log, { timeout: 10_000 }).toMatch(/from a timer/);
    await expect.poll(() => server.log, { timeout: 10_000 }).toMatch(/nobody awaits/);
    const file = 'app/code/Acme/Hello/view/frontend/templates/bad.njk';
    expect(JSON.parse(server.log.split('\n')[0])).toMatchObject({ code: 'template/failed', file, line: 1 });
    expect((await visitor.get('/hello')).status).toBe(200);
  });

  it('tells a shopper nothing about a failure', async () => {
    const { status, text } = await visitorOf(server.url).get('/hello/index/crash');
    expect(status).toBe(500);
    expect(text).not.toMatch(/secret|Crash/);
  });

  it('shows a setting from another process on the next request', async () => {
    await vitrine(root, ['config:set', 'acme/hello/word', '<b>']);
    expect((await visitorOf(server.url).get('/hello')).$('main').text()).toBe('good <b>');
  });

  it('says so when the port is taken', async () => {
    const { ok, stderr } = await vitrine(root, ['serve', '--port', new URL(server.url).port]);
    expect([ok, stderr]).toEqual([false, expect.stringContaining('serve/cannot-listen')]);
  });
});
