import { createHash } from 'node:crypto';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { refusal, vitrine, writeFiles } from '../support/project.js';
import { deploy, published, SHOP, SHOP_WEB, sampleShop, serveStatic, setAccent } from './support.js';

const STOREFRONT = { area: 'frontend', theme: 'Acme/shop', locale: 'en_US' };
const STYLES = `${SHOP}/css/styles.css`;
const SCRIPT = `${SHOP}/Acme_Hello/js/hello.js`;
const integrityOf = (bytes) => `sha256-${createHash('sha256').update(bytes).digest('base64')}`;

async function runningShop() {
  const root = sampleShop();
  const { version } = await deploy(root);
  return { root, version, ...serveStatic(root, 'production', [STOREFRONT]) };
}

describe('production mode', () => {
  it('refuses to start without a deploy for every storefront', async () => {
    const root = sampleShop();
    const start = () => serveStatic(root, 'production', [STOREFRONT, { ...STOREFRONT, locale: 'fr_FR' }]);
    expect((await refusal(start)).remedy).toBe('Run "vitrine setup:static-content:deploy en_US fr_FR".');
    await deploy(root);
    expect(await refusal(start)).toMatchObject({
      message: 'No static files were deployed for frontend/Acme/shop/fr_FR.',
      remedy: 'Run "vitrine setup:static-content:deploy fr_FR".',
    });
  });

  it('serves only what was deployed, and only a versioned URL as immutable', async () => {
    const { root, version, get } = await runningShop();
    writeFiles(root, { [`${SHOP_WEB}/late.txt`]: 'late' });
    await get(`version${version}/${STYLES}`)
      .expect(200)
      .expect('Cache-Control', /immutable/);
    await get(STYLES).expect(200).expect('Cache-Control', 'no-cache');
    await get(`${SHOP}/late.txt`).expect(404).expect('Cache-Control', 'no-store');
    await get(`version1/${STYLES}`).expect(404);
    rmSync(join(root, 'pub/static', `${SCRIPT}.gz`));
    await get(SCRIPT).set('Accept-Encoding', 'gzip').expect(404, 'Not found\n');
  });

  it.each([
    ['gzip, br', 'br'],
    ['gzip, br;q=0', 'gzip'],
    ['identity', undefined],
  ])('answers Accept-Encoding "%s" with %s', async (accepted, encoding) => {
    const { root, get } = await runningShop();
    const { headers, text } = await get(SCRIPT).set('Accept-Encoding', accepted);
    expect(headers).toMatchObject({ vary: 'Accept-Encoding', 'content-type': 'text/javascript; charset=utf-8' });
    expect([headers['content-encoding'], text]).toEqual([encoding, published(root, SCRIPT)]);
  });

  it('answers conditional and range requests', async () => {
    const { get } = await runningShop();
    const logo = `${SHOP}/images/logo.png`;
    await get(logo)
      .set('If-None-Match', (await get(logo)).headers.etag)
      .expect(304);
    await get(logo).set('Range', 'bytes=1-2').expect(206, Buffer.from('og'));
    await get(logo).set('Range', 'bytes=9-').expect(416);
  });

  it('follows a deploy and a rollback, with the hashes of each release', async () => {
    const { root, version, files, bytes } = await runningShop();
    setAccent(root, 'teal');
    const next = (await deploy(root)).version;
    expect(files.version()).toBe(next);
    expect(files.integrity(STYLES)).toBe(integrityOf(await bytes(`version${next}/${STYLES}`)));
    expect(files.integrity(STYLES, version)).toBe(integrityOf(await bytes(`version${version}/${STYLES}`)));
    await vitrine(root, ['setup:static-content:rollback']);
    await vi.waitFor(() => expect(files.version()).toBe(version));
  });

  it('stays on its release when a new one lacks a storefront', async () => {
    const { root, version, files, reported } = await runningShop();
    await deploy(root, 'fr_FR', '--prune');
    expect(files.version()).toBe(version);
    expect(reported).toMatchObject([{ code: 'static/release-ignored' }]);
  });

  it('fails no request through repeated deploys', async () => {
    const { root, files, bytes } = await runningShop();
    const seen = new Set();
    let isDeploying = true;
    const shopper = async () => {
      while (isDeploying) {
        const version = files.version();
        const promised = files.integrity(STYLES, version);
        const [styles] = await Promise.all([bytes(`version${version}/${STYLES}`), bytes(SCRIPT)]);
        expect(integrityOf(styles)).toBe(promised);
        seen.add(version);
      }
    };
    const releaseEngineer = async () => {
      for (const colour of ['tan', 'teal', 'navy', 'gold']) {
        setAccent(root, colour);
        await deploy(root, '--keep', '2');
      }
    };
    await Promise.all([shopper(), shopper(), releaseEngineer().finally(() => (isDeploying = false))]);
    expect(seen.size).toBeGreaterThanOrEqual(4);
  });
});
