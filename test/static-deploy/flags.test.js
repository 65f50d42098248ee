import { existsSync, readlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { ProgressBar } from '../../src/cli/static-content-output';
import { writeFiles } from '../support/project.js';
import { deploy, published, runDeploy, SHOP, SHOP_WEB, sampleShop, setAccent, snapshot } from './support.js';

const ADMIN_THEME = { 'app/design/adminhtml/Acme/admin/theme.xml': '<theme/>' };
const STORES = {
  'app/etc/config.json': JSON.stringify({ system: { default: { 'general/locale/code': 'de_DE' } } }),
};
const names = ({ packages }) => packages.map(({ id }) => id.split('/').slice(2).join(':')).join(' ');

describe('choosing what to deploy', () => {
  const root = sampleShop({ ...ADMIN_THEME, ...STORES });

  it.each([
    ['', 'admin:de_DE admin:en_US base:de_DE base:en_US shop:de_DE shop:en_US'],
    ['-a adminhtml', 'admin:de_DE admin:en_US'],
    ['-t Acme/shop fr_FR', 'base:fr_FR shop:fr_FR'],
    ['-t Acme/shop --no-parent -l fr_FR -l zh_Hans_CN', 'shop:fr_FR shop:zh_Hans_CN'],
    ['--theme=Acme/shop --theme=Acme/admin --exclude-theme Acme/base en_US', 'admin:en_US shop:en_US'],
    ['--exclude-area frontend --exclude-language en_US', 'admin:de_DE'],
    ['-a all -t all --exclude-theme none -j 0 en_US', 'admin:en_US base:en_US shop:en_US'],
  ])('takes "%s"', async (flags, expected) => {
    expect(names(await deploy(root, '--dry-run', ...flags.split(' ').filter(Boolean)))).toBe(expected);
  });

  it.each([
    ['-t Acme/shpo', 'Did you mean "Acme/shop"?'],
    ['-a frontent', 'Did you mean "frontend"?'],
    ['en-US', 'is not a locale'],
    ['xx_XX', 'is not a locale'],
    ['../en_US', 'is not a locale'],
    ['-a adminhtml -t Acme/shop', 'static/nothing-selected'],
    ['-j many', 'whole number'],
    ['-s fastest', 'quick, standard, compact'],
    ['--content-version ../up', 'letters, digits'],
  ])('refuses "%s"', async (flags, message) => {
    expect(await runDeploy(root, ...flags.split(' '))).toMatchObject({
      ok: false,
      stderr: expect.stringContaining(message),
    });
  });

  it('keeps the other themes and locales live, unless pruning', async () => {
    const live = sampleShop(ADMIN_THEME);
    await deploy(live);
    expect(names(await deploy(live, 'fr_FR', '-t', 'Acme/base'))).toBe('admin:en_US base:en_US base:fr_FR shop:en_US');
    expect(names(await deploy(live, 'fr_FR', '-t', 'Acme/base', '--prune'))).toBe('base:fr_FR');
    expect(Object.keys(snapshot(live))).not.toContainEqual(expect.stringMatching(/^adminhtml/));
  });
});

describe('the other flags', () => {
  it.each([
    ['--no-javascript', 'Acme_Hello/js/typed.js'],
    ['--no-css', 'css/styles.css'],
    ['--no-less', 'old.css'],
    ['--no-images', 'images/logo.png'],
    ['--no-fonts', 'a.woff2'],
    ['--no-html', 'a.html'],
    ['--no-misc', 'a.txt'],
  ])('%s leaves out only its own kind', async (flag, path) => {
    const extra = ['old.less', 'a.woff2', 'a.html', 'a.txt', 'a.bin'].map((name) => [`${SHOP_WEB}/${name}`, '']);
    const root = sampleShop(Object.fromEntries(extra));
    await deploy(root, flag);
    expect([path, 'a.bin'].map((name) => name in snapshot(root, SHOP))).toEqual([false, true]);
  });

  it('keeps the live files of a kind that is left out', async () => {
    const root = sampleShop();
    await deploy(root);
    const before = snapshot(root, `${SHOP}/css`);
    setAccent(root, 'teal');
    writeFiles(root, { [`${SHOP_WEB}/images/logo.png`]: 'new' });
    await deploy(root, '--no-css');
    expect(snapshot(root, `${SHOP}/css`)).toEqual(before);
    expect(published(root, `${SHOP}/images/logo.png`)).toBe('new');
  });

  it('--symlink-locale links only the locales with nothing of their own', async () => {
    const root = sampleShop();
    await deploy(root, 'de_DE', 'en_US', 'fr_FR', '--symlink-locale');
    expect(readlinkSync(join(root, 'pub/static', SHOP))).toBe('de_DE');
    expect(published(root, 'frontend/Acme/shop/fr_FR/js-translation.json')).toBe('{"Hello":"Bonjour"}');
  });

  it('--dry-run foretells the version and writes nothing', async () => {
    const root = sampleShop();
    const { version } = await deploy(root, '--dry-run');
    expect(['pub', 'var'].filter((name) => existsSync(join(root, name)))).toEqual([]);
    const { stdout, stderr } = await runDeploy(root);
    expect(stdout).toContain(`Version ${version} is live`);
    expect(stderr).toBe('');
  });

  it('--max-execution-time stops a stylesheet that never ends', async () => {
    const root = sampleShop({ [`${SHOP_WEB}/css/endless.scss`]: '@while true { $a: 1; }' });
    expect(await runDeploy(root, '--max-execution-time', '1')).toMatchObject({
      ok: false,
      stderr: expect.stringContaining('static/timeout'),
    });
  });
});

it('draws progress on a terminal', () => {
  const written = [];
  new ProgressBar({ isTTY: true, write: (text) => written.push(text) }).show('Building', 1, 3);
  expect(written).toEqual([`\r\x1b[KBuilding [${'#'.repeat(10)}${'-'.repeat(20)}] 1/3`]);
});
