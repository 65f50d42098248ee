import { createHash } from 'node:crypto';
import { appendFileSync, existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { vitrine, writeFiles } from '../support/project.js';
import { deploy, published, runDeploy, SHOP, sampleShop, setAccent, snapshot } from './support.js';

const STYLES = `${SHOP}/css/styles.css`;
const LOGO_SOURCE = 'app/design/frontend/Acme/base/web/images/logo.png';
const rollback = (root, ...args) => vitrine(root, ['setup:static-content:rollback', ...args]);

async function deployAccents(root, colours, ...args) {
  const versions = [];
  for (const colour of colours) {
    setAccent(root, colour);
    versions.push((await deploy(root, ...args)).version);
  }
  return versions;
}

describe('releases', () => {
  it('have the same bytes and version wherever they are built', async () => {
    const [here, there] = [sampleShop(), sampleShop()];
    await Promise.all([deploy(here, 'en_US', 'fr_FR', '-j', '1'), deploy(there, 'fr_FR', 'en_US', '-j', '4')]);
    expect(snapshot(here)).toEqual(snapshot(there));
  });

  it('give an edit new bytes at a new URL, and keep the old ones at theirs', async () => {
    const root = sampleShop();
    const [first, second] = await deployAccents(root, ['tan', 'teal']);
    expect(published(root, `version${first}/${STYLES}`)).toContain('tan');
    expect(published(root, `version${second}/${STYLES}`)).toContain('teal');
    expect(published(root, STYLES)).toContain('teal');
    expect(published(root, 'deployed_version.txt')).toBe(second);
  });

  it('lose a file whose source is deleted, and ignore later edits of a source', async () => {
    const root = sampleShop();
    const { version } = await deploy(root);
    appendFileSync(join(root, LOGO_SOURCE), ' edited');
    expect(published(root, `${SHOP}/images/logo.png`)).toBe('logo');
    rmSync(join(root, LOGO_SOURCE));
    expect((await deploy(root)).changes).toEqual({ added: 0, changed: 0, removed: 2 });
    expect(published(root, `version${version}/${SHOP}/images/logo.png`)).toBe('logo');
  });

  it('are kept up to a number', async () => {
    const root = sampleShop();
    const versions = await deployAccents(root, ['tan', 'teal', 'navy'], '--keep', '2');
    const { stdout } = await vitrine(root, ['setup:static-content:releases']);
    expect(stdout).toBe(`${versions[2]}  live\n${versions[1]}\n`);
    expect(existsSync(join(root, `pub/static/version${versions[0]}`))).toBe(false);
  });

  it('are mended by a deploy after someone edits or deletes published files', async () => {
    const root = sampleShop();
    await deploy(root);
    const before = snapshot(root);
    writeFiles(root, { [`pub/static/${SHOP}/images/logo.png`]: 'LOGO' });
    rmSync(join(root, 'pub/static', SHOP, 'css'), { recursive: true });
    rmSync(join(root, 'pub/static/frontend'));
    await deploy(root);
    expect(snapshot(root)).toEqual(before);
  });

  it('list integrity hashes where Magento looks for them', async () => {
    const root = sampleShop();
    await deploy(root);
    const hash = createHash('sha256').update(published(root, STYLES)).digest('base64');
    expect(JSON.parse(published(root, 'frontend/sri-hashes.json'))[STYLES]).toBe(`sha256-${hash}`);
  });
});

describe('versions', () => {
  it('can be chosen, and may gain files but never change one', async () => {
    const root = sampleShop();
    await deploy(root, '--content-version', 'build-7');
    await deploy(root, '--content-version', 'build-7', 'fr_FR');
    expect(readdirSync(join(root, 'pub/static/versionbuild-7/frontend/Acme/shop'))).toEqual(['en_US', 'fr_FR']);
    setAccent(root, 'teal');
    expect((await runDeploy(root, '--content-version', 'build-7')).stderr).toContain('static/version-taken');
    expect(published(root, STYLES)).not.toContain('teal');
  });

  it('can be refreshed without building', async () => {
    const root = sampleShop();
    expect((await runDeploy(root, '--refresh-content-version-only')).stderr).toContain('static/not-deployed');
    const { version } = await deploy(root);
    const before = snapshot(root, 'frontend');
    setAccent(root, '$broken');
    const refreshed = await deploy(root, '--refresh-content-version-only');
    expect(refreshed.version).not.toBe(version);
    expect(published(root, 'deployed_version.txt')).toBe(refreshed.version);
    expect(snapshot(root, 'frontend')).toEqual(before);
  });
});

describe('rollback', () => {
  it('steps back release by release, or to a version', async () => {
    const root = sampleShop();
    const [first, , third] = await deployAccents(root, ['tan', 'teal', 'navy']);
    await rollback(root);
    expect(published(root, STYLES)).toContain('teal');
    expect((await rollback(root)).stdout).toBe(`Version ${first} is live.\n`);
    expect(await rollback(root)).toMatchObject({ ok: false, stderr: expect.stringContaining('no earlier release') });
    await rollback(root, third);
    expect(published(root, 'deployed_version.txt')).toBe(third);
  });

  it('returns to what was live before, not to a release that was rolled back', async () => {
    const root = sampleShop();
    await deployAccents(root, ['tan', 'teal']);
    await rollback(root);
    await deployAccents(root, ['navy']);
    await rollback(root);
    expect(published(root, STYLES)).toContain('tan');
  });

  it('refuses an unknown or damaged release', async () => {
    const root = sampleShop();
    const [first] = await deployAccents(root, ['tan', 'teal']);
    expect((await rollback(root, '../x')).stderr).toContain('static/no-release');
    rmSync(join(root, `pub/static/version${first}`, STYLES));
    expect((await rollback(root)).stderr).toContain('static/damaged');
    expect(published(root, STYLES)).toContain('teal');
  });
});
