import { symlinkSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { createProject, moduleFiles, themeFiles } from '../support/project.js';
import { deploy, runDeploy, SHOP, SHOP_WEB, serveStatic, snapshot } from './support.js';

const GERMAN = 'frontend/Acme/shop/de_DE';

const shop = () =>
  createProject({
    'app/etc/config.json': JSON.stringify({
      modules: { Acme_Off: false },
      stores: { default: {}, german: {} },
      system: { stores: { german: { 'general/locale/code': 'de_DE' } } },
    }),
    'secret.txt': 'secret',
    'lib/web/library.txt': 'library',
    'lib/web/logo.txt': 'library',
    ...moduleFiles('Acme_Hello', {
      'view/base/web/base.txt': 'base',
      'view/base/web/area.txt': 'base',
      'view/base/web/i18n/de_DE/area.txt': 'base, German',
      'view/frontend/web/area.txt': 'frontend',
      'view/frontend/web/themed.txt': 'module',
      'view/frontend/web/js/typed.ts': 'export default 1 as number;',
      'view/frontend/web/js/types.d.ts': 'declare const a: 1;',
      'view/adminhtml/web/admin.txt': 'admin',
    }),
    ...moduleFiles('Acme_Off', { 'view/frontend/web/off.txt': 'off' }),
    ...themeFiles('Acme/base', null, {
      'web/logo.txt': 'parent',
      'web/css/styles.scss': "@use 'part';",
      'web/css/_part.scss': 'a { top: 0 }',
      'web/css/old.less': '@gap: 1px; b { top: @gap }',
      'Acme_Hello/web/themed.txt': 'parent',
    }),
    ...themeFiles('Acme/shop', 'Acme/base', {
      'web/i18n/de_DE/logo.txt': 'child, German',
      'web/images/grün 100%.png': Buffer.from([0x89, 0, 0xff, 13, 10]),
      'web/.env': 'hidden',
      'web/notes.txt~': 'backup',
    }),
  });

const root = shop();
const server = serveStatic(root, 'developer');

describe('developer mode', () => {
  it.each([
    [`${SHOP}/library.txt`, 'library'],
    [`${SHOP}/logo.txt`, 'parent'],
    [`${GERMAN}/logo.txt`, 'child, German'],
    [`${SHOP}/Acme_Hello/base.txt`, 'base'],
    [`${SHOP}/Acme_Hello/area.txt`, 'frontend'],
    [`${GERMAN}/Acme_Hello/area.txt`, 'base, German'],
    [`${SHOP}/Acme_Hello/themed.txt`, 'parent'],
    [`version123/${SHOP}/logo.txt?v=1`, 'parent'],
  ])('serves %s through fallback', async (path, text) => {
    expect(await server.text(path)).toBe(text);
  });

  it.each([
    'elsewhere/Acme/shop/en_US/library.txt',
    'adminhtml/Acme/shop/en_US/library.txt',
    'frontend/Acme/unknown/en_US/library.txt',
    'frontend/Acme/shop/fr_FR/library.txt',
    `${SHOP}/`,
    `${SHOP}/css`,
    `${SHOP}/LOGO.txt`,
    `${SHOP}/Acme_Hello/admin.txt`,
    `${SHOP}/Acme_Off/off.txt`,
    `${SHOP}/css/styles.scss`,
    `${SHOP}/css/_part.css`,
    `${SHOP}/Acme_Hello/js/typed.ts`,
    `${SHOP}/.env`,
    `${SHOP}/i18n/de_DE/logo.txt`,
    `${SHOP}/logo.txt.map`,
    `${SHOP}/%E0%A4%A`,
    `${SHOP}/logo.txt%00`,
  ])('answers 404 for %s', async (path) => {
    await server.get(path).expect(404, 'Not found\n');
  });

  it('sends the type, and revalidates by content', async () => {
    const { headers } = await server.get(`${SHOP}/css/styles.css`).expect('Content-Type', 'text/css; charset=utf-8');
    expect(headers['cache-control']).toBe('no-cache');
    await server.get(`${SHOP}/css/styles.css`).set('If-None-Match', headers.etag).expect(304);
  });

  it('gives exactly the files that a deploy publishes', async () => {
    await deploy(root, '--no-minify', '--no-compress');
    expect(Object.keys(snapshot(root, SHOP)).sort()).toEqual([
      ...['area.txt', 'base.txt', 'js/typed.js', 'js/typed.js.map', 'themed.txt'].map((name) => `Acme_Hello/${name}`),
      ...['css/old.css', 'css/old.css.map', 'css/styles.css', 'css/styles.css.map', 'images/grün 100%.png'],
      ...['js-translation.json', 'library.txt', 'logo.txt', 'requirejs-config.js'],
    ]);
    for (const id of [SHOP, GERMAN]) {
      for (const [path, bytes] of Object.entries(snapshot(root, id))) {
        expect((await server.bytes(encodeURI(`${id}/${path}`))).toString('latin1'), path).toBe(bytes);
      }
    }
  });
});

describe('confinement', () => {
  it.each(['developer', 'production'])('lets no path out in %s mode', async (mode) => {
    await deploy(root);
    const listener = serveStatic(root, mode).app.listen(0, '127.0.0.1');
    await new Promise((done) => listener.once('listening', done));
    const statusOf = (path) =>
      new Promise((done) => {
        const options = { host: '127.0.0.1', port: listener.address().port, path: `/static/${path}`, agent: false };
        request(options, (response) => done(response.resume().statusCode)).end();
      });
    const paths = [
      `${SHOP}/../theme.xml`,
      `${SHOP}/${'../'.repeat(7)}secret.txt`,
      `${SHOP}/${'..%2F'.repeat(7)}secret.txt`,
      'current/.manifest.json',
      '.history',
    ];
    expect(await Promise.all([`${SHOP}/logo.txt`, ...paths].map(statusOf))).toEqual([200, ...paths.map(() => 404)]);
    listener.close();
  });

  it('follows a link inside the component', async () => {
    const linked = shop();
    symlinkSync('images', join(linked, SHOP_WEB, 'pictures'));
    await deploy(linked);
    expect(snapshot(linked, `${SHOP}/pictures`)).toEqual(snapshot(linked, `${SHOP}/images`));
  });

  it.each([
    ['a file outside', '../../../../../../secret.txt', 'leads out of'],
    ['a folder outside', '../../../../../etc', 'leads out of'],
    ['nothing', 'gone.txt', 'leads nowhere'],
    ['its own folder', '.', 'leads back'],
  ])('refuses a link to %s', async (_, target, problem) => {
    const linked = shop();
    symlinkSync(target, join(linked, SHOP_WEB, 'link.txt'));
    const { ok, stderr } = await runDeploy(linked);
    expect(ok).toBe(false);
    expect(stderr).toContain(`${SHOP_WEB}/link.txt  error  static/bad-link\n  This link ${problem}`);
    await serveStatic(linked, 'developer').get(`${SHOP}/link.txt`).expect(500);
  });
});
