import supertest from 'supertest';
import { beforeAll, describe, expect, it } from 'vitest';
import { contentLayout, controller, frameworkProject, helloModule, XSI } from '../support/framework.js';
import { moduleFiles, refusal, vitrine } from '../support/project.js';
import { serveShop } from '../support/shop.js';

const item = (name, value) => `<item name="${name}" xsi:type="${typeof value}">${value}</item>`;
const areaList = (code, declaration) => `<config ${XSI}><type name="Magento\\Framework\\App\\AreaList"><arguments>
  <argument name="areas" xsi:type="array"><item name="${code}" xsi:type="array">
    ${Object.entries(declaration)
      .map((entry) => item(...entry))
      .join('')}
  </item></argument></arguments></type></config>`;
const routes = (id) =>
  `<config><router id="standard"><route id="${id}" frontName="${id}"><module name="Acme_Partner"/></route></router></config>`;

const stateModule = moduleFiles('Acme_State', {
  'etc/di.xml': areaList('appstate', { frontName: 'showappstate', maxBodyBytes: 2000 }),
  'etc/appstate/di.xml':
    '<config><preference for="Magento\\Framework\\App\\FrontControllerInterface" type="Acme\\State\\Controller\\Front"/></config>',
  'Controller/Front.ts': `import { Area, AreaList, inject, Result } from 'vitrine';
    globalThis.hasLoadedStateArea = true;
    export default class {
      area = inject(Area);
      areas = inject(AreaList);
      dispatch({ method, path, body }) {
        if (path === 'broken') throw new Error('A secret cause.');
        const { mode, code, moduleNames } = this.area;
        const areas = this.areas.codes.map((code) => [code, this.areas.frontNameOf(code)]);
        return Result.json({ mode, code, moduleNames, areas, method, path, body: body?.toString() });
      }
      refuse = (status, message) => Result.json({ message }, status);
    }`,
});

const partnerModule = moduleFiles('Acme_Partner', {
  'etc/di.xml': areaList('partner', {
    frontName: 'partners',
    frontNameSetting: 'partner/url/path',
    theme: 'Acme/desk',
    defaultRoute: 'desk/order/index',
    noRoute: 'desk/order/missing',
  }),
  'etc/frontend/routes.xml': routes('front'),
  'etc/partner/routes.xml': routes('desk'),
  'etc/partner/di.xml': `<config ${XSI}><type name="Magento\\Framework\\App\\GuardList"><arguments>
    <argument name="guards" xsi:type="array"><item name="key" xsi:type="object">Acme\\Partner\\Model\\Guard</item></argument>
    </arguments></type></config>`,
  'etc/partner/events.xml':
    '<config><event name="controller_action_predispatch"><observer name="seen" instance="Acme\\Partner\\Model\\Seen"/></event></config>',
  'Model/Seen.ts': `export default class { execute({ request }) { request.cookies.set('seen', '1'); } }`,
  'Model/Guard.ts': `import { Result } from 'vitrine';
    export default class {
      around(request, controller, proceed) {
        request.isAllowed = (resource) => request.query.getAll('may').includes(resource);
        return controller.resource && !request.isAllowed(controller.resource) ? Result.raw('Denied', { status: 403 }) : proceed();
      }
    }`,
  'Controller/Partner/Order/Index.ts': controller('return Result.page();'),
  'Controller/Partner/Order/Missing.ts': controller(`return Result.raw('No such desk', { status: 404 });`),
  'Controller/Partner/Order/Secret.ts': controller(`return Result.raw('Secret');`, `resource = 'secrets';`),
  'Controller/Partner/Order/Onward.ts': controller(`return Result.forward('desk/order/secret');`),
  'Controller/Partner/Order/Save.ts': controller(`return Result.raw(request.param('note'));`, `methods = ['POST'];`),
  'view/partner/layouts.xml': '<page_layouts><layout id="desk"><label>Desk</label></layout></page_layouts>',
  'view/partner/page_layout/desk.xml':
    '<layout><container name="root"><container name="content"/></container></layout>',
  'view/partner/layout/default.xml': '<page layout="desk"/>',
  'view/partner/layout/desk_order_index.xml': contentLayout(
    `<block name="link" template="Acme_Partner::link.phtml"/>
     <block name="margin" template="Acme_Partner::margin.phtml" aclResource="margins"/>`,
  ),
  'view/partner/templates/link.njk': `<a id="link" href="{{ url('desk/order/save', { id: 7 }) }}">{{ __('Save') }}</a>`,
  'view/partner/templates/margin.njk': '<p id="margin">12%</p>',
});

let root;
let shop;
beforeAll(async () => {
  root = frameworkProject({
    ...helloModule(),
    ...stateModule,
    ...partnerModule,
    'app/design/partner/Acme/desk/theme.xml': '<theme><title>Desk</title></theme>',
    'app/design/partner/Acme/desk/i18n/en_US.csv': 'Save,Keep\n',
  });
  await vitrine(root, ['setup:upgrade']);
  await vitrine(root, ['setup:static-content:deploy', '-t', 'Acme/shop', '-t', 'Acme/desk']);
  shop = await serveShop(root, { mode: 'production' });
});

describe('an area with its own front controller', () => {
  it('loads nothing until it is asked for, and then gets any method and the raw body', async () => {
    expect((await shop.visitor().get('/hello')).status).toBe(200);
    expect(globalThis.hasLoadedStateArea).toBeUndefined();
    const response = await supertest(shop.url).patch('/showappstate/a/b?c=1').type('multipart/form-data').send('raw');
    expect(response.body).toEqual({
      mode: 'production',
      code: 'appstate',
      moduleNames: ['Acme_Hello', 'Acme_Partner', 'Acme_State'],
      areas: [
        ['partner', 'partners'],
        ['appstate', 'showappstate'],
      ],
      method: 'PATCH',
      path: 'a/b',
      body: 'raw',
    });
    expect((await shop.visitor().get('/showappstatement')).status).toBe(404);
  });

  it('words the server’s refusals, and keeps the cause of a failure for the log', async () => {
    const large = await supertest(shop.url).post('/showappstate').send('x'.repeat(2001));
    expect([large.status, large.body]).toEqual([413, { message: 'A request may carry at most 2000 bytes.' }]);
    const broken = await supertest(shop.url).get('/showappstate/broken');
    expect([broken.status, broken.type]).toEqual([500, 'application/json']);
    expect(broken.text).not.toContain('secret');
    expect(shop.logger.diagnostics.at(-1).message).toBe('A secret cause.');
  });
});

describe('an area with routes and a theme', () => {
  it('renders pages with its own theme, addresses and observers, and never shares them', async () => {
    await shop.visitor().get('/partners');
    const { $, headers } = await shop.visitor().get('/partners');
    expect([$('#link').attr('href'), $('#link').text()]).toEqual(['/partners/desk/order/save/id/7/', 'Keep']);
    expect(headers).toMatchObject({ 'x-magento-cache-debug': 'UNCACHEABLE', 'cache-control': 'private, no-store' });
    expect(headers['set-cookie'][0]).toMatch(/^seen=1/);
    expect((await shop.visitor().get('/hello')).headers['set-cookie']).toBeUndefined();
    expect((await shop.visitor().get('/partners/hello')).text).toBe('No such desk');
  });

  it('runs guards around controllers and forwards, and lets them answer aclResource', async () => {
    const get = (path) => shop.visitor().get(`/partners/desk/order/${path}`);
    expect((await get('secret')).status).toBe(403);
    expect((await get('onward')).status).toBe(403);
    expect((await get('onward?may=secrets')).text).toBe('Secret');
    expect((await get('index?may=margins')).$('#margin')).toHaveLength(1);
    expect((await get('index')).$('#margin')).toHaveLength(0);
  });

  it('refuses forged posts', async () => {
    expect((await shop.visitor().post('/partners/desk/order/save', { note: 'Hi' })).text).toBe('Hi');
    expect((await supertest(shop.url).post('/partners/desk/order/save').send('note=Hi')).status).toBe(403);
  });

  it('keeps its controllers off the storefront', async () => {
    for (const path of ['/front/partner_order/secret', '/front/order/secret', '/desk/order/secret'])
      expect((await shop.visitor().get(path)).status).toBe(404);
  });

  it('moves with its setting at once, but never onto an address in use', async () => {
    for (const name of ['hello', 'static', 'showappstate', 'a/b'])
      expect((await vitrine(root, ['config:set', 'partner/url/path', name])).stderr).toContain('area/bad-front-name');
    await vitrine(root, ['config:set', 'partner/url/path', 'back-door']);
    expect((await shop.visitor().get('/back-door/')).$('#link').attr('href')).toMatch(/^\/back-door\/desk/);
    expect((await shop.visitor().get('/partners/')).status).toBe(404);
  });
});

it('does not start with a misdeclared area', async () => {
  const project = frameworkProject(moduleFiles('Acme_Bad', { 'etc/di.xml': areaList('bad', { frontname: 'bad' }) }));
  expect((await refusal(() => serveShop(project))).remedy).toContain('frontName');
});
