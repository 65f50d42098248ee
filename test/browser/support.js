import { afterAll, afterEach, beforeAll, describe } from 'vitest';
import { launchBrowser } from '../support/browser.js';
import { createProject, moduleFiles, vitrine } from '../support/project.js';
import { serveShop } from '../support/shop.js';

const ROUTES = `<config><router id="standard">
  <route id="lab" frontName="lab"><module name="Acme_Lab"/></route></router></config>`;

export const controller = (body, methods = ['GET']) => `import { Result } from 'vitrine';
  export default class { methods = ${JSON.stringify(methods)}; execute(request) { ${body} } }`;

/** A page at /lab/NAME that shows one template. `inBlock` is XML for the inside of its block. */
export const pageFiles = (name, template, { inBlock = '', container = 'content' } = {}) => ({
  [`Controller/${name[0].toUpperCase()}${name.slice(1)}/Index.js`]: controller("return Result.page({ title: 'Lab' });"),
  [`view/frontend/layout/lab_${name}_index.xml`]: `<page xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"><body>
    <referenceContainer name="${container}">
      <block name="lab" template="Acme_Lab::${name}.phtml" before="-">${inBlock}</block>
    </referenceContainer></body></page>`,
  [`view/frontend/templates/${name}.njk`]: template,
});

export const webFiles = (files) =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [`view/frontend/web/${path}`, text]));

export const labFiles = (files) =>
  moduleFiles('Acme_Lab', { 'etc/frontend/routes.xml': ROUTES, ...files }, ['Magento_Customer']);

export async function must(root, ...args) {
  const result = await vitrine(root, args);
  if (!result.ok) throw new Error(result.stderr);
  return result;
}

export const deploy = (root, ...flags) =>
  must(root, 'setup:static-content:deploy', '-t', 'Vitrine/atelier', '--no-parent', '--no-compress', ...flags);

/** Notes what a page logs and requests. Scripts under test report with `log(value)`, which `logged(count)` awaits. */
export async function watch(page) {
  const [errors, requests] = [[], []];
  page.setDefaultTimeout(30_000);
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  page.on('request', (request) => requests.push(request));
  await page.addInitScript(() => {
    window.entries = [];
    window.log = (entry) => void window.entries.push(entry);
  });
  return Object.assign(page, {
    errors,
    requested: (pattern) => requests.map((request) => request.url()).filter((url) => pattern.test(url)),
    async logged(count) {
      await page.waitForFunction((least) => window.entries.length >= least, count);
      return page.evaluate(() => window.entries);
    },
    /** Calls `action` in the page with these modules. */
    amd: (ids, action) =>
      page.evaluate(`new Promise((done, fail) => require(${JSON.stringify(ids)}, (...all) => done(all), fail))
        .then((modules) => (${action})(...modules))`),
  });
}

/** Runs the same tests against developer mode and against a deploy. */
export function inBothModes(files, defineTests) {
  let root;
  let browser;
  beforeAll(async () => {
    root = createProject(files);
    [browser] = await Promise.all([launchBrowser(), must(root, 'init'), deploy(root)]);
  });
  afterAll(() => browser?.close());

  describe.each(['developer', 'production'])('%s assets', (mode) => {
    let shop;
    let context;
    beforeAll(async () => {
      shop = await serveShop(root, { mode });
    });
    afterEach(async () => {
      await context?.close();
      context = undefined;
    });

    /** A new tab of this test's visitor. */
    async function open(path, prepare) {
      context ??= await browser.newContext({ baseURL: shop.url });
      const page = await watch(await context.newPage());
      await prepare?.(page);
      await page.goto(path);
      return page;
    }

    defineTests({ open, isDeployed: mode === 'production', visitor: () => shop.visitor() });
  });
}

export const PATIENT = { timeout: 30_000 };
