import { describe, expect, it } from 'vitest';
import { frameworkProject } from '../support/framework.js';
import { createProject, moduleFiles, vitrine } from '../support/project.js';

describe('config:set and config:show', () => {
  it('keep a value for each scope, under the environment', async () => {
    const config = '<config><default><acme><a><b>xml</b></a></acme></default></config>';
    const root = frameworkProject(moduleFiles('Acme_A', { 'etc/config.xml': config }), {
      stores: { default: {}, de: { website: 'eu' } },
    });
    const show = async (args = [], env = {}) =>
      (await vitrine(root, ['config:show', 'acme/a/b', ...args], env)).stdout.trim();
    const inGerman = ['--scope', 'stores', '--scope-code', 'de'];
    await vitrine(root, ['init']);
    await vitrine(root, ['config:set', 'acme/a/b', 'stored', '--scope', 'website', '--scope-code', 'eu']);
    expect(
      await Promise.all([show(), show(inGerman), show(inGerman, { CONFIG__STORES__DE__ACME__A__B: 'env' })]),
    ).toEqual(['xml', 'stored', 'env']);

    const refusals = await Promise.all([
      vitrine(root, ['config:set', 'design/theme/theme_id', 'Acme/shpo']),
      vitrine(root, ['config:set', 'general/locale/timezone', 'Mars/Base']),
      vitrine(root, ['config:set', 'acme/a/b', '1', '--scope', 'stores', '--scope-code', 'fr']),
    ]);
    expect(refusals).toMatchObject([
      { ok: false, stderr: expect.stringContaining('Did you mean "Acme/shop"?') },
      { ok: false, stderr: expect.stringContaining('a time zone such as') },
      { ok: false, stderr: expect.stringContaining('no store with the code "fr"') },
    ]);
  });

  it('ask for init in a folder with no database, with no stack trace', async () => {
    const { ok, stderr } = await vitrine(createProject(), ['config:show']);
    expect([ok, stderr]).toEqual([false, expect.stringContaining('Run "vitrine init"')]);
    expect(stderr).not.toMatch(/^\s+at /m);
  });
});

describe('module:enable and module:disable', () => {
  it('change the state, but not from under a module that needs the other', async () => {
    const root = createProject({ ...moduleFiles('Acme_A'), ...moduleFiles('Acme_B', {}, ['Acme_A']) });
    expect((await vitrine(root, ['module:disable', 'Acme_A'])).stderr).toContain('Acme_B needs Acme_A');
    expect((await vitrine(root, ['module:disable', 'Acme_A', 'Acme_B'])).ok).toBe(true);
    expect((await vitrine(root, ['module:enable', 'Acme_B'])).ok).toBe(false);
    await vitrine(root, ['module:enable', 'Acme_A']);
    expect((await vitrine(root, ['module:status'])).stdout).toMatch(
      /enabled modules:.*Acme_A.*disabled modules:\nAcme_B\n$/s,
    );
  });
});
