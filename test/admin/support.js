import { load } from 'cheerio';
import { openApp, serveShop } from '../support/shop.js';

export const PASSWORD = 'correct horse battery';
export const EVERYTHING = ['Magento_Backend::all'];

/** What a browser without scripts would send for a form, as pairs. */
function fieldsOf($, form) {
  return $(form)
    .serializeArray()
    .map(({ name, value }) => [name, value]);
}

/** A browser without scripts, which fills in the forms that it is shown. */
function adminBrowser(shop) {
  const visitor = shop.visitor();
  const parsed = (response) => Object.assign(response, { $: load(response.text ?? '') });
  const follow = async (response) =>
    response.status === 302 ? follow(await visitor.get(response.headers.location)) : response;

  /** `changes` replace the fields of the same name: a list gives several values, and `undefined` none. */
  async function submit(page, selector, changes = {}, files = {}) {
    const { $ } = typeof page === 'string' ? await visitor.get(page) : page;
    const form = $(selector).first();
    if (!form.length) throw new Error(`The page "${$('h1').text()}" has no ${selector}.`);
    const fields = [
      ...fieldsOf($, form).filter(([name]) => !Object.hasOwn(changes, name)),
      ...Object.entries(changes).flatMap(([name, value]) => [value ?? []].flat().map((one) => [name, String(one)])),
    ];
    if (!form.attr('enctype')) return follow(await visitor.post(form.attr('action'), fields));
    const post = visitor.agent.post(form.attr('action')).set('Origin', shop.url);
    for (const [name, value] of fields) post.field(name, value);
    for (const [name, given] of Object.entries(files))
      for (const [fileName, bytes] of Array.isArray(given[0]) ? given : [given])
        post.attach(name, Buffer.from(bytes), fileName);
    return follow(parsed(await post));
  }

  const browser = {
    ...visitor,
    submit,
    open: async (path) => follow(await visitor.get(path)),
    save: (page, changes, files) => submit(page, '#edit-form', changes, files),
    signIn: (username, password = PASSWORD, at = '/admin/admin/auth/login/') =>
      submit(at, '.sign-in form', { username, password }),
    formKey: async () => (await browser.open('/admin/')).$('[name=form_key]').val(),
    /** Runs a grid's action, and confirms it if asked. */
    async run(grid, action, ids) {
      const answer = await submit(grid, '#grid-form', { run: action, ...(ids ? { ids } : { all: 1 }) });
      return answer.$('[name=confirmed]').length ? submit(answer, 'main form', { confirmed: 1 }) : answer;
    },
  };
  return browser;
}

/** A project's shop with its admin. `userWith(resources)` gives a browser that is signed in with a new role. */
export async function serveAdmin(root, options) {
  const { app, get } = await openApp(root, { area: 'adminhtml', environment: options?.environment });
  const shop = await serveShop(root, options);
  let count = 0;
  async function createUser(resources) {
    const username = `user${++count}`;
    const role = await get('Magento\\Authorization\\Model\\RoleRepository').save({ name: `Role ${count}`, resources });
    const names = { username, email: `${username}@example.com`, firstname: '', lastname: '' };
    const data = { ...names, isActive: true, roleId: role.id, password: PASSWORD };
    return get('Magento\\User\\Model\\UserRepository').save(data);
  }
  async function userWith(resources) {
    const browser = { ...adminBrowser(shop), user: await createUser(resources) };
    await browser.signIn(browser.user.username);
    return browser;
  }
  return { ...shop, app, get, createUser, userWith, stranger: () => adminBrowser(shop) };
}

const squeezed = (text) => text.replace(/\s+/g, ' ').trim();

export const textsOf = ({ $ }, selector) =>
  $(selector)
    .toArray()
    .map((element) => squeezed($(element).text()));

export const messagesOf = (page) => textsOf(page, '.message').join(' ');
export const namesIn = (page) => textsOf(page, '.row-name');
export const idIn = (page) => Number(/\/id\/(\d+)/.exec(page.req.path)?.[1]);
export const valuesIn = ({ $ }, name) =>
  fieldsOf($, '#edit-form').flatMap(([key, value]) => (key === name ? value : []));
