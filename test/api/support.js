import { join } from 'node:path';
import { stringify } from 'qs';
import supertest from 'supertest';
import { XSI } from '../support/framework.js';
import { createProject, moduleFiles } from '../support/project.js';
import { openApp, serveShop } from '../support/shop.js';
import { CATALOG_FILES } from './catalog.js';

export const PASSWORD = 'a long enough password';

/** Makes scrypt quick, for tests that sign in often. */
export const CHEAP_HASHES = moduleFiles('Test_Hashes', {
  'etc/di.xml': `<config ${XSI}><type name="Magento\\Framework\\Encryption\\PasswordHasher"><arguments>
    <argument name="cost" xsi:type="number">4</argument></arguments></type></config>`,
});

/** A query string from groups of `[field, condition, value]`. */
export function criteria(groups, more = {}) {
  const filterOf = ([field, condition_type, value]) => ({ field, condition_type, value });
  const filter_groups = groups.map((filters) => ({ filters: filters.map(filterOf) }));
  return stringify({ searchCriteria: { filter_groups, ...more } }) || 'searchCriteria=';
}

const STORES = { default: { name: 'English', website: 'base' }, de: { name: 'Deutsch', website: 'base' } };

/** A served shop with two store views, and short ways to call its APIs. */
export async function openApi({ files = {}, withCatalog = false, environment = {} } = {}) {
  const config = { 'app/etc/config.json': JSON.stringify({ stores: STORES }) };
  const root = createProject({ ...config, ...CHEAP_HASHES, ...CATALOG_FILES, ...files });
  const opened = await openApp(root, { environment });
  const { get, context } = opened;
  if (withCatalog) {
    const terminal = { print() {}, progress() {}, report() {} };
    const run = (command, ...names) =>
      get(command).execute({ args: names.map((name) => join(root, name)), options: {} }, terminal);
    await run('Magento\\CatalogImportExport\\Console\\ImportCommand', 'products.csv', 'tiers.csv');
    await run('Magento\\Rule\\Console\\ImportCommand', 'rules.json');
  }
  const shop = await serveShop(root, { environment });
  // Production's caches, without the time that its static deploy takes.
  (await shop.sites.current()).app.usesCache = () => true;
  let users = 0;

  async function tokenFor(resources, { seconds = 3600, purpose = 'webapi' } = {}) {
    const username = `user${++users}`;
    const role = await get('Magento\\Authorization\\Model\\RoleRepository').save({ name: username, resources });
    const data = { username, email: 'a@example.com', firstname: '', lastname: '', isActive: true, password: PASSWORD };
    const user = await get('Magento\\User\\Model\\UserRepository').save({ ...data, roleId: role.id });
    return get('Magento\\User\\Model\\Tokens').issue(context(), user, purpose, seconds);
  }

  /** Also holds each answer to the schema that the OpenAPI document gives for it. */
  async function call(method, path, body, token) {
    const request = supertest(shop.url)[method.toLowerCase()](`/rest${path}`).type('json');
    const response = await (token ? request.auth(token, { type: 'bearer' }) : request).send(body);
    const segments = path
      .replace(/^\/de|\?.*/g, '')
      .split('/')
      .slice(1);
    const { route } = get('Magento\\Webapi\\Model\\RouteTable').match(method, segments) ?? {};
    if (route && response.ok)
      opened.app
        .objects('webapi_rest')
        .get('Magento\\Webapi\\Model\\ServiceLocator')
        .operationOf(route)
        .output.parse(response.body);
    return { status: response.status, body: response.body, text: response.text };
  }

  const adminToken = await tokenFor(['Magento_Backend::all']);
  return { ...opened, root, shop, tokenFor, call, admin: (method, path, body) => call(method, path, body, adminToken) };
}
