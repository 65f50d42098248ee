import { beforeAll, describe, expect, it } from 'vitest';
import { createProject, vitrine } from '../support/project.js';
import { EVERYTHING, messagesOf, PASSWORD, serveAdmin, textsOf } from './support.js';
import { workshopModule } from './workshop-module.js';

const LOGIN = '/admin/admin/auth/login/';
const root = createProject(workshopModule);
let admin;
let owner;
let firstSignInPage;

beforeAll(async () => {
  admin = await serveAdmin(root);
  firstSignInPage = await admin.stranger().open('/admin');
  owner = await admin.userWith(EVERYTHING);
});

/** Every address of the area, from the route table and the declared grids and forms, with each method that it takes. */
function everyRoute() {
  const table = admin.app.routesOf('adminhtml');
  const controllerAt = (path) => admin.get(table.find(...path.split('/')).className);
  const own = [...table.actions.keys()].map((path) => ({ path, ...controllerAt(path) }));
  const declared = [...admin.get('Magento\\Backend\\Model\\Ui\\Router').routes].map(([route, found]) => ({
    path: route.replace(/^\w+/, (id) => table.frontNameOf(id)),
    methods: controllerAt(found.controller).methods,
    aclResource: found.component.resource,
  }));
  return [...own, ...declared].flatMap(({ path, methods = ['GET'], aclResource, openTo }) =>
    methods.map((method) => ({ url: `/admin/${path}/id/1/`, method, aclResource, openTo })),
  );
}

const send = (browser, { url, method }, fields) => (method === 'GET' ? browser.get(url) : browser.post(url, fields));
const describeRoute = ({ method, url }) => `${method} ${url.slice('/admin/'.length, -'/id/1/'.length)}`;

async function routesThatAnswer(browser, routes, isRefusal) {
  const fields = { form_key: await browser.formKey() };
  const answered = [];
  for (const route of routes) if (!isRefusal(await send(browser, route, fields))) answered.push(describeRoute(route));
  return answered;
}

describe('every admin route', () => {
  it('sends a stranger to the sign-in page', async () => {
    const isRefusal = ({ status, headers }) => status === 302 && headers.location.startsWith(LOGIN);
    expect(everyRoute().length).toBeGreaterThan(50);
    expect(await routesThatAnswer(admin.stranger(), everyRoute(), isRefusal)).toEqual([
      'GET admin/auth/login',
      'POST admin/auth/login',
    ]);
  });

  it('refuses a restricted role whatever is not its own', async () => {
    const clerk = await admin.userWith(['Acme_Workshop::tools']);
    const routes = everyRoute().filter(({ url }) => !url.includes('/auth/'));
    const answered = await routesThatAnswer(clerk, routes, ({ status }) => status === 403);
    expect(answered.sort()).toEqual([
      'GET admin/index/index',
      'GET admin/noroute/index',
      'GET workshop/bench/index',
      'GET workshop/bench/search',
      'GET workshop/tool/export',
      'GET workshop/tool/index',
      'POST workshop/bench/search',
      'POST workshop/tool/mass',
    ]);
  });

  it('refuses a change without the form key, even from this site', async () => {
    const posts = everyRoute().filter(({ method }) => method !== 'GET');
    for (const route of posts)
      for (const fields of [{}, { form_key: 'guess' }])
        expect((await send(owner, route, fields)).status, route.url).toBe(403);
  });

  it('names a resource that acl.xml declares, and renders for an administrator', async () => {
    const acl = admin.get('Magento\\Authorization\\Model\\Acl');
    for (const route of everyRoute().filter(({ aclResource }) => typeof aclResource === 'string')) {
      expect(acl.has(route.aclResource), route.url).toBe(true);
      if (route.method === 'GET') expect([200, 302, 404], route.url).toContain((await owner.get(route.url)).status);
    }
    expect(admin.logger.diagnostics).toEqual([]);
  });
});

describe('signing in', () => {
  it('says how to create the first user, and only until there is one', async () => {
    expect(messagesOf(firstSignInPage)).toContain('vitrine admin:user:create');
    expect(messagesOf(await admin.stranger().open('/admin'))).toBe('');
  });

  it('refuses a wrong password, and then leads to the page that was wanted', async () => {
    const browser = admin.stranger();
    const asked = await browser.open('/admin/workshop/tool/?q=saw');
    const refused = await browser.signIn(owner.user.username, 'wrong', asked);
    expect(messagesOf(refused)).toContain('The user name or password is wrong');
    const page = await browser.signIn(owner.user.username, PASSWORD, refused);
    expect(page.req.path).toBe('/admin/workshop/tool/?q=saw');
    expect(page.headers['cache-control']).toBe('private, no-store');
  });

  it('leads only into the admin', async () => {
    const page = await admin.stranger().signIn(owner.user.username, PASSWORD, `${LOGIN}?next=/checkout/cart/`);
    expect(textsOf(page, 'h1')).toEqual(['Dashboard']);
  });

  it('ends on the server with signing out, and when idle', async () => {
    const leaving = await admin.userWith(EVERYTHING);
    const idle = await admin.userWith(EVERYTHING);
    const tokens = admin.app.db.selectFrom('admin_user_token').selectAll();
    await leaving.submit('/admin/admin/dashboard/', '.account form');
    expect(await tokens.where('user_id', '=', leaving.user.id).execute()).toEqual([]);
    const aged = admin.app.db.updateTable('admin_user_token').set({ expires_at: Date.now() });
    await aged.where('user_id', '=', idle.user.id).execute();
    expect(textsOf(await idle.open('/admin/'), 'h1')).toEqual(['Sign In']);
  });
});

describe('a module’s own controllers', () => {
  it('are refused to everybody if they state no resource', async () => {
    expect((await owner.get('/admin/workshop/bench/forgotten')).status).toBe(403);
    expect(admin.logger.lines.join()).toContain('Bench\\Forgotten is refused to everybody');
  });

  it('save, search and delete', async () => {
    const form_key = await owner.formKey();
    for (const name of ['Rasp', 'Awl']) await owner.post('/admin/workshop/bench/save', { form_key, name });
    const bench = await owner.get('/admin/workshop/bench/index/name/rasp');
    expect(messagesOf(bench)).toContain('The tool is on the bench.');
    expect(textsOf(bench, '.row-name')).toEqual(['Rasp']);
    await owner.post('/admin/workshop/bench/massDelete', { form_key, selected: 'Rasp' });
    expect((await owner.get('/admin/workshop/bench/search')).body).toEqual({ options: [{ label: 'Awl' }], total: 1 });
  });

  it('have a menu, blocks and conditions that follow the role', async () => {
    const clerk = await admin.userWith(['Acme_Workshop::tools']);
    const page = await clerk.open('/admin');
    expect(textsOf(page, '.menu a')).toEqual(['Workshop', 'Bench', 'Tools']);
    expect(textsOf(page, '.menu [aria-current]')).toEqual(['Bench']);
    expect(page.text).not.toContain('Sweep the bench');
    expect((await owner.get('/admin/workshop/bench')).text).toContain('Sweep the bench');
    expect((await clerk.get('/admin/workshop/bench/search?retired=1')).status).toBe(403);
    expect((await owner.get('/admin/workshop/bench/search?retired=1')).status).toBe(200);
  });

  it('show nothing of their page to a role that is refused', async () => {
    const page = await (await admin.userWith(['Acme_Workshop::tool_delete'])).get('/admin/workshop/bench');
    expect(page.status).toBe(403);
    expect(page.text).not.toContain('Sweep the bench');
  });
});

describe('users and roles', () => {
  it('are made in the admin, and a withdrawn permission ends at once', async () => {
    const role = await owner.save('/admin/admin/user_role/new', { name: 'Fitters', resources: 'Acme_Workshop::tools' });
    const role_id = /id\/(\d+)/.exec(role.req.path)[1];
    const fields = { username: 'fitter', email: 'fitter@example.com', password: PASSWORD, role_id };
    const unconfirmed = await owner.save('/admin/admin/user/new', fields);
    expect(textsOf(unconfirmed, '.field-error')).toEqual(['Enter the password with which you signed in.']);
    expect(unconfirmed.text).not.toContain(PASSWORD);
    await owner.save(unconfirmed, { password: PASSWORD, current_password: PASSWORD });
    const fitter = admin.stranger();
    expect(textsOf(await fitter.signIn('fitter'), 'h1')).toEqual(['Bench']);
    await owner.save(role, { resources: undefined });
    expect((await fitter.get('/admin/workshop/bench')).status).toBe(403);
    expect(messagesOf(await owner.run('/admin/admin/user_role/', 'delete', [role_id]))).toContain('still has users');
  });

  it('give nobody more than the giver has', async () => {
    const manager = await admin.userWith(['Magento_User::acl_users', 'Magento_User::acl_roles']);
    const { id, role } = manager.user;
    const password = { password: `new ${PASSWORD}`, current_password: PASSWORD };
    for (const page of [
      await manager.save(`/admin/admin/user_role/edit/id/${role.id}`, { resources: EVERYTHING }),
      await manager.save(`/admin/admin/user/edit/id/${id}`, { role_id: owner.user.role.id }),
      await manager.save(`/admin/admin/user/edit/id/${owner.user.id}`, password),
      await manager.run('/admin/admin/user/', 'delete', [owner.user.id]),
    ])
      expect(messagesOf(page)).toContain('permissions which you do not have');
  });

  it('let nobody lock themselves out', async () => {
    const { id, role } = owner.user;
    const lockOut = 'You cannot delete or deactivate yourself';
    expect(messagesOf(await owner.save(`/admin/admin/user/edit/id/${id}`, { is_active: undefined }))).toContain(
      lockOut,
    );
    expect(messagesOf(await owner.run('/admin/admin/user/', 'delete', [id]))).toContain(lockOut);
    const emptied = await owner.save(`/admin/admin/user_role/edit/id/${role.id}`, { resources: undefined });
    expect(messagesOf(emptied)).toContain('must keep User Roles');
  });

  it('let users change their own account, and no other', async () => {
    const clerk = await admin.userWith(['Magento_Backend::myaccount']);
    await clerk.save(`/admin/admin/system_account/index/id/${owner.user.id}`, { firstname: 'Own', role_id: 1 });
    const users = admin.get('Magento\\User\\Model\\UserRepository');
    expect(await users.findById(clerk.user.id)).toEqual({ ...clerk.user, firstname: 'Own' });
    expect(await users.findById(owner.user.id)).toEqual(owner.user);
  });
});

it('moves to another front name', async () => {
  await vitrine(root, ['config:set', 'admin/url/custom_path', 'office']);
  expect((await owner.get('/admin/admin/dashboard/')).status).toBe(404);
  expect((await owner.open('/office')).req.path).toBe('/office/admin/dashboard/');
});
