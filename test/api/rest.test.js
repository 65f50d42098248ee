import { beforeAll, describe, expect, it } from 'vitest';
import { DATABASES } from '../backends/services.js';
import { createProject, moduleFiles, refusal } from '../support/project.js';
import { openApp, serveShop } from '../support/shop.js';
import { NOTES } from './notes-module.js';
import { criteria, openApi, PASSWORD } from './support.js';

describe.each(DATABASES)('search criteria on $name', ({ isMissing, environment }) => {
  if (isMissing) return it.skip('needs the database');
  let api;
  const find = (...given) => api.admin('GET', `/V1/notes/search?${criteria(...given)}`);
  const ids = async (...given) => (await find(...given)).body.items.map(({ id }) => id);

  beforeAll(async () => {
    api = await openApi({ files: NOTES, environment: await environment() });
    const notes = [
      ['Milk', 2],
      ['milk,tea', 10],
      ['100%', null],
      ["O'Neil \\", 9],
    ];
    for (const [text, stars] of notes) await api.admin('POST', '/V1/notes', { note: { text, stars } });
  });

  it.each([
    [['text', 'eq', 'MILK'], [1]],
    [
      ['text', 'neq', 'milk'],
      [2, 3, 4],
    ],
    [
      ['text', 'like', 'mi%'],
      [1, 2],
    ],
    [['text', 'like', '%\\%'], [3]],
    [['text', 'like', "o'neil \\"], [4]],
    [['text', 'nlike', '%i%'], [3]],
    [['text', 'finset', 'tea'], [2]],
    [
      ['text', 'nfinset', '%'],
      [1, 2, 3, 4],
    ],
    [['text', 'eq', "' or 1=1 --"], []],
    [
      ['stars', 'gt', '2.5'],
      [2, 4],
    ],
    [
      ['stars', 'from', '9'],
      [2, 4],
    ],
    [
      ['stars', 'lteq', '9'],
      [1, 4],
    ],
    [
      ['stars', 'in', '2, 10'],
      [1, 2],
    ],
    [['stars', 'nin', '2,10'], [4]],
    [['stars', 'like', '1%'], [2]],
    [['stars', 'null', ''], [3]],
    [
      ['stars', 'notnull', ''],
      [1, 2, 4],
    ],
  ])('%j finds %j', async (filter, expected) => {
    expect(await ids([[filter]])).toEqual(expected);
  });

  it('wants one filter of every group', async () => {
    expect(
      await ids([
        [
          ['id', 'eq', 1],
          ['id', 'eq', 4],
        ],
        [['stars', 'gt', 5]],
      ]),
    ).toEqual([4]);
  });

  it('sorts and pages, in either spelling, and counts all pages', async () => {
    const { body } = await find([], {
      sortOrders: [{ field: 'stars', direction: 'desc' }],
      pageSize: 3,
      current_page: 2,
    });
    expect(body).toEqual({
      items: [{ id: 3, text: '100%', stars: null }],
      search_criteria: {
        filter_groups: [],
        sort_orders: [{ field: 'stars', direction: 'DESC' }],
        page_size: 3,
        current_page: 2,
      },
      total_count: 4,
    });
    expect((await api.admin('GET', '/V1/notes/search?searchCriteria')).body.total_count).toBe(4);
  });

  it('refuses what it cannot answer', async () => {
    const filters = [
      ['txet', 'eq', 'a'],
      ['constructor', 'eq', 'a'],
      ['stars', 'eq', 'many'],
      ['text', 'near', 'a'],
    ];
    for (const filter of filters) expect((await find([[filter]])).status).toBe(400);
    expect((await find([], { pageSize: 301 })).body.parameters.fieldName).toBe('searchCriteria.page_size');
  });
});

describe('the REST area', () => {
  let api;
  let routes;
  beforeAll(async () => {
    api = await openApi({ files: NOTES });
    routes = api.get('Magento\\Webapi\\Model\\RouteTable').routes;
  });

  it('loads none of the APIs’ code for the storefront', async () => {
    for (const path of ['/', '/checkout/cart/']) expect((await api.shop.visitor().get(path)).status).toBe(200);
    const files = [...(await api.shop.sites.current()).app.classes.code.loaded.keys()];
    expect(files.filter((file) => /modules\/Catalog\//.test(file)).length).toBeGreaterThan(0);
    expect(files.filter((file) => /modules\/(Webapi|\w*GraphQl|User|Authorization|.*\/Api)\//.test(file))).toEqual([]);
  });

  it('refuses a missing, unknown, expired, misused or under-privileged token on every route that is not anonymous', async () => {
    const guarded = routes.filter(({ resources }) => resources.length);
    const everything = api.get('Magento\\Authorization\\Model\\Acl').ids.filter((id) => id !== 'Magento_Backend::all');
    const expired = await api.tokenFor(['Magento_Backend::all'], { seconds: -1 });
    const session = await api.tokenFor(['Magento_Backend::all'], { purpose: 'session' });
    expect(guarded.length).toBeGreaterThan(20);
    for (const { method, url, resources } of guarded) {
      const call = (token) => api.call(method, url.replace(/:\w+/g, '999'), undefined, token);
      const lacking = await api.tokenFor(everything.filter((id) => id !== resources[0]));
      for (const token of [undefined, 'unknown', expired, session, lacking]) {
        expect(await call(token), `${method} ${url}`).toMatchObject({
          status: 401,
          body: {
            message: "The consumer isn't authorized to access %resources.",
            parameters: { resources: resources.join(', ') },
          },
        });
      }
      expect([200, 400, 404], `${method} ${url}`).toContain((await call(await api.tokenFor(resources))).status);
    }
  });

  it('leaves open only what a shopper needs', () => {
    const open = routes.filter(({ resources }) => !resources.length).map(({ url }) => url);
    expect(open.filter((url) => !url.startsWith('/V1/guest-carts')).sort()).toEqual([
      '/V1/baseprice/calculate',
      '/V1/integration/admin/token',
      '/V1/notes/:id',
    ]);
  });

  it('trades a password for a token that lasts four hours', async () => {
    const signIn = (password) => api.call('POST', '/V1/integration/admin/token', { username: 'user1', password });
    expect((await signIn('wrong')).status).toBe(401);
    const { body: token } = await signIn(PASSWORD);
    expect((await api.call('POST', '/V1/notes', { note: { text: 'Hi' } }, token)).body).toMatchObject({ id: 1 });
    expect((await api.call('GET', '/de/V1/notes/1')).body.text).toBe('Hi');
    const inHours = (hours) => api.context(undefined, new Date(Date.now() + hours * 3_600_000));
    const userAt = (hours) => api.get('Magento\\User\\Model\\Tokens').userOf(inHours(hours), token, 'webapi');
    expect([(await userAt(3.9))?.username, await userAt(4.1)]).toEqual(['user1', undefined]);
  });

  it.each([
    ['GET', '/V1/nothing', undefined, 404, { message: 'Request does not match any route.' }],
    ['GET', '/xx/V1/notes/1', undefined, 404, { message: 'Request does not match any route.' }],
    ['GET', '/V1/notes/77', undefined, 404, { parameters: { fieldName: 'id', fieldValue: 77 } }],
    ['GET', '/V1/notes/1e3', undefined, 400, { parameters: { fieldName: 'id' } }],
    ['GET', '/V1/notes/%E0', undefined, 400, { message: 'The address is not well-formed.' }],
    [
      'GET',
      '/V1/products',
      undefined,
      400,
      { message: '"%fieldName" is required. Enter and try again.', parameters: { fieldName: 'searchCriteria' } },
    ],
    ['POST', '/V1/notes', '{"note":', 400, { message: 'The body is not JSON in UTF-8: %reason' }],
    ['POST', '/V1/notes', '[]', 400, { message: 'The body must be a JSON object.' }],
    ['POST', '/V1/notes', '\uFEFF{"note":{"text":"a\\u0000"}}', 400, { parameters: { fieldName: 'note.text' } }],
    [
      'POST',
      '/V1/notes',
      { note: { txt: 'a' } },
      400,
      { errors: [{ parameters: { fieldName: 'note.text' } }, { parameters: { fieldName: 'note.txt' } }] },
    ],
    [
      'POST',
      '/V1/notes',
      { note: { text: 'x'.repeat(1 << 20) } },
      413,
      { message: 'A request may carry at most 1 MB.' },
    ],
  ])('answers bad request %# with JSON', async (method, path, sent, status, body) => {
    expect(await api.admin(method, path, sent)).toMatchObject({ status, body });
  });

  it('describes every route in OpenAPI, with references that resolve', async () => {
    const { body: document, text } = await api.call('GET', '/schema');
    expect(Object.values(document.paths).flatMap(Object.keys)).toHaveLength(routes.length);
    expect(document.paths['/V1/notes/{id}'].get).toMatchObject({
      security: [],
      parameters: [{ name: 'id', in: 'path', required: true, schema: { type: 'integer' } }],
    });
    const { note } = document.paths['/V1/notes'].post.requestBody.content['application/json'].schema.properties;
    expect(note).toMatchObject({ required: ['text'], properties: { text: { type: 'string', maxLength: 255 } } });
    for (const [, pointer] of text.matchAll(/"\$ref":"#\/([^"]*)"/g)) {
      const keys = pointer.split('/').map((key) => decodeURIComponent(key).replaceAll('~1', '/'));
      expect(
        keys.reduce((node, key) => node?.[key], document),
        pointer,
      ).toHaveProperty('type');
    }
  });
});

it.each([
  ['', 'webapi/bad-route'],
  ['<resources><resource ref="Magento_Catalog::product"/></resources>', 'webapi/unknown-resource'],
])('refuses a route that is guarded by %j', async (resources, code) => {
  const xml = `<routes>\n<route url="/V1/a" method="GET"><service class="A" method="b"/>${resources}</route></routes>`;
  const shop = await openApp(createProject(moduleFiles('Acme_Bad', { 'etc/webapi.xml': xml })));
  expect(await refusal(() => shop.get('Magento\\Webapi\\Model\\RouteTable'))).toMatchObject({ code, line: 2 });
});

it('leaves the shop whole when the APIs are disabled', async () => {
  const { allModules } = (await openApp(createProject())).app.project;
  const off = [...allModules.keys()].filter((name) => /Webapi|GraphQl/.test(name)).map((name) => [name, false]);
  const shop = await serveShop(
    createProject({ 'app/etc/config.json': JSON.stringify({ modules: Object.fromEntries(off) }) }),
  );
  const statuses = ['/', '/checkout/cart/', '/rest/schema', '/graphql'].map(
    async (path) => (await shop.visitor().get(path)).status,
  );
  expect(await Promise.all(statuses)).toEqual([200, 200, 404, 404]);
});
