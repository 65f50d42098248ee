import { readdirSync, rmSync, truncateSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { createProject, themeFiles, vitrine, writeFiles } from '../support/project.js';
import { deploy, published, runDeploy, SHOP, SHOP_WEB, sampleShop, snapshot } from './support.js';

const INTERRUPTER = fileURLToPath(new URL('./interrupt.cjs', import.meta.url));
const leftovers = (root) => readdirSync(join(root, 'pub/static')).filter((name) => /^\.(scratch|lock)/.test(name));
const live = (root) => ({ version: published(root, 'deployed_version.txt'), files: snapshot(root, 'frontend') });

/** Interrupts a deploy at each of its writes in turn, until one gets through. */
async function interruptEverywhere(how, check) {
  const root = createProject(themeFiles('Acme/shop', null, { 'web/a.txt': 'old' }));
  const flags = ['--no-javascript', '--no-minify'];
  const { version } = await deploy(root, ...flags);
  const before = live(root);
  writeFiles(root, { [`${SHOP_WEB}/a.txt`]: 'new' });
  const next = (await deploy(root, ...flags)).version;
  const after = live(root);
  await vitrine(root, ['setup:static-content:rollback', version]);
  for (let at = 1; ; at++) {
    for (const name of leftovers(root)) rmSync(join(root, 'pub/static', name), { recursive: true });
    rmSync(join(root, `pub/static/version${next}`), { recursive: true, force: true });
    const environment = { INTERRUPT: `${how}:${at}`, NODE_OPTIONS: `--require ${JSON.stringify(INTERRUPTER)}` };
    const result = await vitrine(root, ['setup:static-content:deploy', '--bare', ...flags], environment);
    if (live(root).version === next) {
      expect(live(root)).toEqual(after);
      return at;
    }
    expect(result.ok).toBe(false);
    expect(live(root)).toEqual(before);
    check?.(root, result);
  }
}

describe('an interrupted deploy', { timeout: 300_000 }, () => {
  it('leaves one whole release live wherever it is killed', async () => {
    expect(await interruptEverywhere('kill')).toBeGreaterThan(10);
  });

  it('says so and tidies up wherever the disk fills', async () => {
    const writes = await interruptEverywhere('full', (root, { stderr }) => {
      expect(stderr).toContain('The disk is full.');
      expect(leftovers(root)).toEqual([]);
    });
    expect(writes).toBeGreaterThan(8);
  });

  it('does not hold up the next one, which clears what it left', async () => {
    const root = sampleShop();
    const environment = { INTERRUPT: 'kill:8', NODE_OPTIONS: `--require ${JSON.stringify(INTERRUPTER)}` };
    await vitrine(root, ['setup:static-content:deploy', '--bare'], environment);
    expect(leftovers(root)).toHaveLength(2);
    expect(await runDeploy(root)).toMatchObject({ ok: true, stderr: '' });
    expect(leftovers(root)).toEqual([]);
  });
});

describe('several deploys at once', () => {
  it('all take effect', async () => {
    const root = sampleShop();
    const locales = ['de_DE', 'en_US', 'fr_FR', 'nl_NL'];
    await Promise.all(locales.map((locale) => deploy(root, locale)));
    expect(readdirSync(join(root, 'pub/static/frontend/Acme/shop'))).toEqual(locales);
    expect(leftovers(root)).toEqual([]);
  });

  it("wait for another machine's lock until it is abandoned", async () => {
    const claim = 'pub/static/.lock-elsewhere-1-a';
    const root = sampleShop({ [claim]: '' });
    const { stderr } = await runDeploy(root, '--max-execution-time', '1');
    expect(stderr).toMatch(/static\/waiting.*static\/timeout/s);
    utimesSync(join(root, claim), 1000, 1000);
    await deploy(root);
    expect(published(root, `${SHOP}/images/logo.png`)).toBe('logo');
  });
});

it("does not delete someone's own folder called current", async () => {
  const root = sampleShop({ 'pub/static/current/offer.pdf': 'mine' });
  expect((await runDeploy(root)).stderr).toContain('static/in-the-way');
  expect(published(root, 'current/offer.pdf')).toBe('mine');
});

it('refuses a file that is too large', async () => {
  const root = sampleShop({ [`${SHOP_WEB}/film.mp4`]: '' });
  truncateSync(join(root, SHOP_WEB, 'film.mp4'), 201 * 1024 * 1024);
  expect((await runDeploy(root)).stderr).toContain(`${SHOP_WEB}/film.mp4  error  static/too-large`);
});
