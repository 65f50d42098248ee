import { describe, expect, test } from 'vitest';
import { createProject, moduleFiles, vitrine } from '../support/project';
import { MODULE, page, smallShop, THEME } from './support';

const LAYOUT = `${THEME}/Acme_Hello/layout/default.xml`;
const warned = smallShop({ theme: { 'Acme_Hello/layout/default.xml': page('<referenceBlock name="lgo"/>') } });
const broken = smallShop({ module: { 'view/frontend/templates/a b.njk': '{% if %}' } });
const check = (root, ...args) => vitrine(root, ['check', '--bare', ...args]);

describe('check', () => {
  test('prints place, excerpt and suggestion, and passes warnings unless strict', async () => {
    const { ok, stdout } = await check(warned);
    expect(stdout).toBe(
      [
        `${LAYOUT}:2:1  warning  layout/unknown-reference`,
        '  No layout declares "lgo".',
        '  2 | <referenceBlock name="lgo"/>',
        '    | ^',
        `  Did you mean "logo" (${MODULE}/view/frontend/layout/default.xml:3)?`,
        '',
        '0 errors, 1 warning, 0 notes.\n',
      ].join('\n'),
    );
    expect([ok, (await check(warned, '--strict')).ok]).toEqual([true, false]);
  });

  test('filters by path and code, and refuses a filter that cannot match', async () => {
    expect((await check(warned, 'app/code')).stdout).toBe('No findings.\n');
    expect((await check(warned, '--ignore', 'layout/unknown-reference')).stdout).toBe('No findings.\n');
    expect(await check(warned, 'app/cod')).toMatchObject({
      ok: false,
      stdout: expect.stringContaining('no-such-path'),
    });
  });

  test('gives SARIF, and fails on errors', async () => {
    const { ok, stdout } = await check(broken, '--sarif');
    const [{ tool, results }] = JSON.parse(stdout).runs;
    const artifactLocation = { uri: `${MODULE}/view/frontend/templates/a%20b.njk`, uriBaseId: 'ROOT' };
    expect(ok).toBe(false);
    expect(results).toMatchObject([
      {
        ruleId: 'template/syntax',
        level: 'error',
        locations: [{ physicalLocation: { artifactLocation, region: { startLine: 1 } } }],
      },
    ]);
    expect(tool.driver.rules.map(({ id }) => id)).toContain('template/syntax');
  });

  test('gives JSON even for a project that cannot be opened, whatever the paths', async () => {
    const root = createProject(moduleFiles('Acme_Hello', { 'etc/module.xml': '<config>' }));
    const { ok, stdout } = await check(root, '--json');
    expect(ok).toBe(false);
    expect(JSON.parse(stdout)).toMatchObject([
      { code: 'xml/malformed', severity: 'error', file: `${MODULE}/etc/module.xml`, line: 1 },
    ]);
  });
});
