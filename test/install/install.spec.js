import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { load } from 'cheerio';
import { beforeAll, describe, expect, test } from 'vitest';
import { createProject, writeFiles } from '../support/project.js';
import { attempt, freshClone, run, start, writeTimes } from './newcomer.js';

const PATIENT = { timeout: 60_000, interval: 200 };
const { version, devDependencies } = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8'));

const THEME_PACKAGE = {
  'package.json': '{ "name": "acme-linen", "version": "1.0.0", "vitrine": { "theme": "frontend/Acme/linen" } }',
  'theme.xml': '<theme><title>Linen</title><parent>Vitrine/atelier</parent></theme>',
  'web/css/source/_theme.scss': "@use 'theme';\n@use 'tokens';\n.linen { color: tokens.$accent; }",
  'Magento_Theme/templates/html/title.njk': `{% extends 'Magento_Theme::html/title.phtml' %}
    {% block heading %}{{ super() }}<p class="linen">Woven</p>{% endblock %}`,
};

const MODULE_FILES = {
  'app/code/Acme/Hello/etc/module.xml':
    '<config><module name="Acme_Hello"><sequence><module name="Magento_Catalog"/></sequence></module></config>',
  'app/code/Acme/Hello/Block/Welcome.ts': `
    import Pricing from 'Magento_Catalog/Model/Pricing/Pricing';
    import ProductRepository from 'Magento_Catalog/Model/ProductRepository';
    import { Database, type Generated, inject, Template } from 'vitrine';

    declare module 'vitrine' {
      interface Tables {
        acme_post: { post_id: Generated<number>; title: string };
      }
    }

    export default class Welcome extends Template {
      private readonly products = inject(ProductRepository);
      private readonly pricing = inject(Pricing);
      private readonly db = inject(Database);
      offer = '';

      override async load(): Promise<void> {
        const row = await this.db.selectFrom('catalog_product').select('sku_key').where('sku_key', '=', 'mug-cream').executeTakeFirstOrThrow();
        const product = await this.products.getBySku(this.request, row.sku_key);
        const prices = await this.pricing.prepare(this.request);
        if (product) this.offer = \`\${product.name}: \${prices.unit(product, 1).regular.toFixed(2)}\`;
      }
    }`,
  'app/code/Acme/Hello/view/frontend/templates/welcome.njk': '<p class="offer">{{ block.offer }}</p>',
  'app/code/Acme/Hello/view/frontend/web/js/typed.ts':
    "import $ from 'jquery';\nexport default (a: string) => $(a).hide();",
};

/** Each line after the imports is wrong, and would pass if a declaration were missing or `any`. */
const IMPORTS = [
  "import ProductRepository from 'Magento_Catalog/Model/ProductRepository';",
  "import { decimal } from 'Magento_Directory/Model/decimal';",
  "import Welcome from 'Acme_Hello/Block/Welcome';",
  "import { Context, Database, inject, type Request, Result } from 'vitrine';",
];
const WRONG_USES = [
  ['Result.redirect(7);', 'TS2345'],
  ['inject(ProductRepository).getBySku(inject(Context), 7);', 'TS2345'],
  ["decimal('1').squared();", 'TS2339'],
  ["inject(Database).selectFrom('acme_post').select('titel');", 'TS2769'],
  ['inject(Welcome).offer = 7;', 'TS2322'],
  ['(request: Request) => request.body?.readText();', 'TS2339'],
];

async function get(server, path, headers) {
  const response = await fetch(server.url + path, { headers });
  const text = await response.text();
  expect(response.status, `${path}\n${text.slice(0, 500)}`).toBe(200);
  return { text, headers: response.headers, $: load(text) };
}

const stylesheet = async (server) =>
  (await get(server, (await get(server, '/')).$('link[rel=stylesheet]').attr('href'))).text;

/** Gets a page, and every script, stylesheet and picture that it links. */
async function getWhole(server, path) {
  const page = await get(server, path);
  const links = page.$('script[src], link[rel=stylesheet], img').toArray();
  const urls = new Set(links.map(({ attribs }) => attribs.src ?? attribs.href));
  for (const kind of [/\.js$/, /\.css$/, /\.webp$/]) expect([...urls]).toContainEqual(expect.stringMatching(kind));
  for (const url of urls) await get(server, url);
  return page;
}

const pack = async (folder) => join(folder, (await run(folder, 'npm pack')).trim().split('\n').at(-1));

let clone;
beforeAll(async () => {
  clone = await freshClone();
  await run(clone, 'npm install');
});

test('in a fresh clone, npm start serves the demo and leaves nothing for git', async () => {
  const server = await start(clone, 'npm start -- --port 0');
  expect((await getWhole(server, '/everyday-mug.html')).$('h1').text()).toContain('Everyday Mug');
  await server.stop();
  expect(await run(clone, 'git status --porcelain -- . ":!package-lock.json"')).toBe('');
});

describe.each([
  ['the tarball of npm pack', () => pack(clone)],
  ['a git URL', () => `git+file://${clone}`],
])('installed from %s', (_source, specifier) => {
  const root = createProject();
  const installed = join(root, 'node_modules/vitrine');
  const vitrine = (line) => run(root, `npx vitrine ${line}`);
  let untouched;
  let server;

  beforeAll(async () => {
    await run(root, 'npm init --yes');
    await run(root, `npm install '${await specifier()}' 'typescript@${devDependencies.typescript}'`);
    untouched = writeTimes(installed);
  });

  test('init --demo and serve give the demo shop, with its developer tools', async () => {
    expect(await vitrine('--version')).toBe(`${version}\n`);
    await vitrine('init --demo');
    server = await start(root, 'npx vitrine serve --port 0');
    expect((await getWhole(server, '/everyday-mug.html')).$('h1').text()).toContain('Everyday Mug');
    const { $ } = await get(server, '/', { accept: 'text/html,application/xhtml+xml' });
    await get(server, $('script[src^="/__vitrine/"]').attr('src'));
  });

  test('a theme from npm is the parent of a child theme, with no restart', async () => {
    await run(root, `npm install '${await pack(createProject(THEME_PACKAGE))}'`);
    await vitrine('theme:create Acme/shop --parent Acme/linen');
    await vitrine('theme:override Magento_Catalog::product/list/card.phtml --block name');
    writeFiles(root, {
      'app/design/frontend/Acme/shop/web/css/source/_tokens.scss':
        "@forward 'tokens' with ($accent: #0b5d57 !default);",
    });
    await vitrine('config:set design/theme/theme_id Acme/shop');
    await expect.poll(() => stylesheet(server), PATIENT).toMatch(/\.linen\s*\{\s*color:\s*#0b5d57/);
    expect((await get(server, '/pantry.html')).$('.linen').text()).toBe('Woven');
  });

  test('a TypeScript module uses vitrine and the bundled modules', async () => {
    await vitrine('module:create Acme_Hello');
    writeFiles(root, MODULE_FILES);
    const offer = async () => (await get(server, '/acme_hello')).$('.offer').text();
    await expect.poll(offer, PATIENT).toBe('Everyday Mug, Cream: 26.00');
    await server.stop();
  });

  test('tsc accepts that module and the public API’s declarations, and refuses wrong uses', async () => {
    await run(root, 'npx tsc');
    const file = 'app/code/Acme/Hello/Model/wrong.ts';
    writeFiles(root, { [file]: [...IMPORTS, ...WRONG_USES.map(([line]) => line)].join('\n') });
    const { ok, stdout } = await attempt(root, 'npx tsc --pretty false --skipLibCheck false');
    rmSync(join(root, file));
    const errors = [...stdout.matchAll(/^(\S+)\((\d+),\d+\): error (TS\d+)/gm)]
      // A bundled module's inner classes may name an optional package, such as a cloud's SDK.
      .filter(([, path]) => !path.startsWith('node_modules/vitrine/dist/types/modules/'))
      .map((match) => match.slice(1).join(' '));
    expect(ok).toBe(false);
    expect(errors, stdout).toEqual(
      WRONG_USES.map(([, code], index) => `${file} ${IMPORTS.length + index + 1} ${code}`),
    );
  });

  test('check finds no error, and the schemas are there for an editor', async () => {
    await vitrine('check');
    await vitrine('dev:urn-catalog:generate');
    expect(readFileSync(join(root, '.vscode/catalog.xml'), 'utf8')).toContain(join(installed, 'schemas/layout.xsd'));
    expect(untouched).toHaveProperty(['schemas/layout.xsd']);
  });

  test('production mode serves a deploy, from the page cache', async () => {
    await vitrine('deploy:mode:set production');
    await vitrine('setup:upgrade');
    await vitrine('setup:static-content:deploy');
    server = await start(root, 'npx vitrine serve --port 0');
    const { $ } = await getWhole(server, '/pantry.html');
    expect($('script[src]').attr('src')).toMatch(/^\/static\/version\d+\/frontend\/Acme\/shop\/en_US\/js\/bundle\//);
    expect((await get(server, '/pantry.html')).headers.get('x-magento-cache-debug')).toBe('HIT');
    expect(await stylesheet(server)).toContain('.linen{color:#0b5d57}');
    expect((await get(server, '/acme_hello')).$('.offer').text()).toBe('Everyday Mug, Cream: 26.00');
    expect((await get(server, '/static/frontend/Acme/shop/de_DE/Acme_Hello/js/typed.js')).text).toContain('"jquery"');
    await server.stop();
    expect(server.log).not.toMatch(/"level":"?(40|50|warn|error)/);
  });

  test('nothing was written inside the installed package', () => {
    expect(writeTimes(installed)).toEqual(untouched);
  });
});
