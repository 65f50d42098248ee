import { beforeAll, describe, expect, it } from 'vitest';
import { contentLayout, controller, frameworkProject, helloModule } from '../support/framework.js';
import { moduleFiles, writeFiles } from '../support/project.js';
import { serveShop } from '../support/shop.js';

const MESSAGES = `import { Template } from 'vitrine'; export default class extends Template { list = this.request.messages.take(); }`;
let shop;
let root;

beforeAll(async () => {
  root = frameworkProject(
    {
      ...helloModule({
        'Controller/Echo/Params.ts': controller(
          `return Result.json([request.store.code, request.param('id'), request.param('q')]);`,
        ),
        'Controller/Echo/Replaced.ts': controller(`return Result.raw('original');`),
        'Controller/Go/Forward.ts': controller(`return Result.forward('hello/echo/params', { id: 9 });`),
        'Controller/Go/Loop.ts': controller(`return Result.forward('hello/go/loop');`),
        'Controller/Go/Redirect.ts': controller(`return Result.redirect(request.param('to'));`),
        'Controller/Go/Missing.ts': controller(`return Result.page({ status: 404, title: 'Nothing here' });`),
        'Controller/Go/Crash.ts': controller(`throw new Error('secret detail');`),
        'Controller/Form/Key.ts': controller('return Result.raw(request.formKey);'),
        'Controller/Form/SavePost.ts': controller(
          `request.messages.add('success', request.param('text') ?? ''); return Result.redirect(request.store.url('hello'));`,
          `methods = ['POST'];`,
        ),
        'Block/Messages.ts': MESSAGES,
        'view/frontend/layout/hello_index_index.xml': contentLayout(
          '<block class="Acme\\Hello\\Block\\Messages" template="m.phtml"/>',
        ),
        'view/frontend/templates/m.njk': '{% for message in block.list %}<b>{{ message.text }}</b>{% endfor %}',
      }),
      ...moduleFiles('Acme_Rival', {
        'etc/frontend/routes.xml': `<config><router id="standard"><route id="hello"><module name="Acme_Rival" before="Acme_Hello"/></route></router></config>`,
        'Controller/Echo/Replaced.ts': controller(
          `return Result.raw('a,b', { contentType: 'text/csv', status: 201 });`,
        ),
      }),
      'pub/media/a.svg': '<svg/>',
    },
    {
      stores: { default: {}, de: {} },
      system: { default: { 'web/default/front': 'hello', 'web/default/no_route': 'hello/go/missing' } },
    },
  );
  shop = await serveShop(root);
});

describe('routing', () => {
  it.each(['/', '/hello', '/hello/', '/hello/index', '/hello/index/index/', '/de', '/de/hello'])(
    'shows the page at %s',
    async (path) => {
      const { status, $ } = await shop.visitor().get(path);
      expect([status, $('body').hasClass('hello-index-index')]).toEqual([200, true]);
    },
  );

  it('reads the store, path pairs and the query', async () => {
    expect((await shop.visitor().get('/de/hello/echo/params/id/a%20b/?q=1')).body).toEqual(['de', 'a b', '1']);
  });

  it('forwards with parameters', async () => {
    expect((await shop.visitor().get('/hello/go/forward')).body).toEqual(['default', '9', null]);
  });

  it('lets a module listed "before" replace a controller', async () => {
    expect(await shop.visitor().get('/hello/echo/replaced')).toMatchObject({
      status: 201,
      type: 'text/csv',
      text: 'a,b',
    });
  });

  it.each(['/nope', '/hello/nope', '/hello/__proto__/constructor', '/dea'])(
    'answers %s with the themed 404',
    async (path) => {
      for (const method of ['get', 'post']) {
        const { status, $ } = await shop.visitor()[method](path);
        expect([status, $('title').text()]).toEqual([404, 'Nothing here']);
      }
    },
  );

  it.each([
    ['/%E0%A4%A', 400],
    [`/hello?${'a=1&'.repeat(101)}`, 414],
    ['/hello/form/savePost', 405],
    ['/hello/go/loop', 500],
    ['/media/absent.png', 404],
    ['/media/..%2f..%2fapp/etc/config.json', 404],
  ])('refuses %s', async (path, status) => expect((await shop.visitor().get(path)).status).toBe(status));

  it('refuses a body over the limit', async () => {
    expect((await shop.visitor().post('/hello/form/savePost', { text: 'x'.repeat(1_100_000) })).status).toBe(413);
  });

  it.each(['//other.test', '/\\other.test', 'https://other.test', '/\t/other.test'])(
    'does not redirect to %j',
    async (to) => {
      const response = await shop.visitor().get(`/hello/go/redirect?${new URLSearchParams({ to })}`);
      expect([response.status, response.headers.location]).toEqual([500, undefined]);
    },
  );

  it('serves media so that it cannot run scripts', async () => {
    expect((await shop.visitor().agent.get('/media/a.svg')).headers['content-security-policy']).toContain('sandbox');
  });

  it('shows a developer where a controller failed', async () => {
    const { status, $ } = await shop.visitor().get('/hello/go/crash');
    expect([status, $('.vitrine-diagnostic strong').text()]).toEqual([
      500,
      'app/code/Acme/Hello/Controller/Go/Crash.ts:5:7',
    ]);
  });
});

describe('posts', () => {
  const post = (headers, fields = {}, visitor = shop.visitor()) =>
    visitor.agent.post('/hello/form/savePost').set(headers).type('form').send(fields);

  it('are taken from this site', async () => {
    for (const headers of [{ Origin: shop.url }, { 'Sec-Fetch-Site': 'same-origin' }, { Referer: `${shop.url}/a` }]) {
      expect((await post(headers)).status).toBe(302);
    }
  });

  it('are refused from elsewhere, even with the form key', async () => {
    const visitor = shop.visitor();
    const fields = { form_key: (await visitor.get('/hello/form/key')).text };
    for (const headers of [
      { Origin: 'https://other.test' },
      { 'Sec-Fetch-Site': 'same-site' },
      { Referer: 'https://other.test/' },
    ]) {
      expect((await post(headers, fields, visitor)).status).toBe(403);
    }
  });

  it("need the visitor's own form key when they say nothing of their origin", async () => {
    const visitor = shop.visitor();
    const fields = { form_key: (await visitor.get('/hello/form/key')).text };
    const attempts = [
      post({}, fields, visitor),
      post({}, {}, visitor),
      post({}, fields),
      post({ Origin: 'null' }, { form_key: '' }),
    ];
    expect((await Promise.all(attempts)).map(({ status }) => status)).toEqual([302, 403, 403, 403]);
  });

  it('can be multipart, and leave a message that shows once, as text', async () => {
    const visitor = shop.visitor();
    await visitor.agent.post('/hello/form/savePost').set('Origin', shop.url).field('text', '<i>Grüße</i>');
    const first = await visitor.get('/hello');
    const second = await visitor.get('/hello');
    expect([first.$('b').text(), first.headers['x-magento-cache-debug']]).toEqual(['<i>Grüße</i>', 'UNCACHEABLE']);
    expect([second.$('b').text(), second.headers['set-cookie']]).toEqual(['', undefined]);
  });
});

describe('developer mode', () => {
  it('follows changes to templates and code, and recovers from a broken file', async () => {
    const body = async () => (await shop.visitor().get('/hello')).text;
    const change = (path, text) => writeFiles(root, { [`app/code/Acme/Hello/${path}`]: text });
    change('view/frontend/templates/m.njk', 'now {{ block.word }}');
    change('Block/Messages.ts', MESSAGES.replace('list =', "word = 'reloaded'; list ="));
    await expect.poll(body, { timeout: 10_000 }).toContain('now reloaded');
    change('etc/config.xml', '<config>');
    await expect.poll(body, { timeout: 10_000 }).toContain('etc/config.xml:1');
    change('etc/config.xml', '<config/>');
    await expect.poll(body, { timeout: 10_000 }).toContain('now reloaded');
  });
});
