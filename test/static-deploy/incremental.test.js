import { cpSync, readdirSync, statSync, truncateSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { DiskCache } from '../../src/static-deploy/transform/disk-cache';
import { KnownHashes } from '../../src/static-deploy/transform/known-hashes';
import { createProject, themeFiles, writeFiles } from '../support/project.js';
import { deploy, published, SHOP, SHOP_WEB, sampleShop, setAccent } from './support.js';

const cacheOf = (root) => join(root, 'var/static-cache');

describe('work keyed by content', () => {
  it('compiles nothing twice across themes and locales', async () => {
    const root = sampleShop(themeFiles('Acme/copy', 'Acme/shop'));
    // styles.css in two colours, and print.css.
    expect((await deploy(root, 'en_US', 'de_DE', 'fr_FR')).compiled).toMatchObject({ sass: 3, typescript: 1 });
  });

  it('does nothing when nothing changed', async () => {
    const root = sampleShop();
    const { version } = await deploy(root);
    const { compiled, ...again } = await deploy(root);
    expect(compiled).toEqual({});
    expect(again).toMatchObject({ version, previousVersion: version, written: 0, linked: 0 });
  });

  it('builds and stores only what is particular to a further locale', async () => {
    const root = sampleShop();
    await deploy(root, 'en_US');
    const { compiled, written } = await deploy(root, 'en_US', 'fr_FR');
    // The translations, the integrity hashes and the version.
    expect({ compiled, written }).toEqual({ compiled: { 'js-translation': 1 }, written: 3 });
    const inode = (locale) => statSync(join(root, `pub/static/frontend/Acme/shop/${locale}/css/styles.css`)).ino;
    expect(inode('fr_FR')).toBe(inode('en_US'));
  });

  it('compiles a stylesheet apart for a locale that has its own partial', async () => {
    const root = sampleShop({ [`${SHOP_WEB}/i18n/de_DE/css/_tokens.scss`]: '$accent: gold;' });
    await deploy(root, 'de_DE', 'en_US', 'fr_FR');
    const isGold = (locale) => published(root, `frontend/Acme/shop/${locale}/css/styles.css`).includes('gold');
    expect(['de_DE', 'en_US', 'fr_FR'].map(isGold)).toEqual([true, false, false]);
  });

  it('sees an edit that keeps the size and time, and rebuilds only what imports it', async () => {
    const root = sampleShop();
    const tokens = join(root, SHOP_WEB, 'css/_tokens.scss');
    utimesSync(tokens, 1000, 1000);
    await deploy(root);
    setAccent(root, 'teal');
    utimesSync(tokens, 1000, 1000);
    expect((await deploy(root)).compiled).toEqual({ sass: 1, minify: 1 });
    expect(published(root, `${SHOP}/css/styles.css`)).toContain('teal');
  });

  it('sees a new file that shadows an import', async () => {
    const root = sampleShop(themeFiles('Acme/copy', 'Acme/shop'));
    await deploy(root);
    writeFiles(root, { 'app/design/frontend/Acme/copy/web/css/_tokens.scss': '$accent: gold;' });
    await deploy(root);
    expect(published(root, 'frontend/Acme/copy/en_US/css/styles.css')).toContain('gold');
  });
});

describe('remembered hashes', () => {
  function remembered(ageMs) {
    const root = createProject({ 'a.txt': 'one' });
    const [source, file] = [join(root, 'a.txt'), join(root, 'hashes.json')];
    utimesSync(source, 1000, 1000);
    const hashes = new KnownHashes(file, Date.now() + ageMs);
    hashes.remember(source, statSync(source), 'hash');
    hashes.save();
    return { root, source, find: () => new KnownHashes(file).find(source) };
  }

  it('hold until the file is touched, even if its size and time are kept', async () => {
    const { root, source, find } = remembered(60_000);
    expect(find()).toEqual({ hash: 'hash', size: 3 });
    await setTimeout(20);
    writeFiles(root, { 'a.txt': 'two' });
    utimesSync(source, 1000, 1000);
    expect(find()).toBeUndefined();
  });

  it('leave out a file that was only just written', () => {
    expect(remembered(0).find()).toBeUndefined();
  });
});

describe('the cache folder', () => {
  it('can be carried to another checkout', async () => {
    const [here, there] = [sampleShop(), sampleShop()];
    const { version } = await deploy(here);
    cpSync(cacheOf(here), join(there, 'carried'), { recursive: true });
    const summary = await deploy(there, '--cache-dir', join(there, 'carried'));
    expect([summary.version, summary.compiled]).toEqual([version, {}]);
  });

  it('is rebuilt where it is damaged', async () => {
    const root = sampleShop();
    const { version, compiled } = await deploy(root);
    for (const name of readdirSync(cacheOf(root))) {
      const file = join(cacheOf(root), name);
      truncateSync(file, statSync(file).size - 1);
    }
    expect(await deploy(root)).toMatchObject({ version, compiled });
  });

  it('sheds entries unused for a month, and nothing that is not its own', async () => {
    const root = sampleShop({ 'var/static-cache/notes.txt': '' });
    await deploy(root);
    const used = readdirSync(cacheOf(root)).find((name) => name.startsWith('sass'));
    const cache = new DiskCache(cacheOf(root), false);
    cache.get(used);
    cache.sweep(Date.now() + 31 * 24 * 60 * 60 * 1000);
    expect(readdirSync(cacheOf(root)).filter((name) => !name.endsWith('.json'))).toEqual(['notes.txt', used]);
  });
});
