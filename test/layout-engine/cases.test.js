import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { layoutTree } from '../../src/cli/layout-tree';
import { displayPath } from '../../src/diagnostics/format';
import { Fallback } from '../../src/project/fallback';
import { Project } from '../../src/project/project';
import { createProject, refusal, vitrine } from '../support/project.js';

const folder = new URL('cases/', import.meta.url);
const read = (name) => JSON.parse(readFileSync(new URL(name, folder), 'utf8'));
const cases = readdirSync(folder)
  .filter((name) => name.endsWith('.json'))
  .map((name) => [name, read(name)]);

const environmentOf = ({ config = {} }) =>
  Object.fromEntries(
    Object.entries(config).map(([path, value]) => [
      `CONFIG__DEFAULT__${path.toUpperCase().replaceAll('/', '__')}`,
      value,
    ]),
  );

// Key order counts inside argument arrays and nowhere else.
const pinOrder = ({ arguments: values, children, ...node }) => ({
  ...node,
  arguments: values && Object.fromEntries(Object.entries(values).map(([key, value]) => [key, JSON.stringify(value)])),
  children: children?.map(pinOrder),
});

function comparable(key, value) {
  if (key === 'tree') return pinOrder(value);
  return key === 'unattached' ? value.map(pinOrder).sort((a, b) => `${a.name}`.localeCompare(`${b.name}`)) : value;
}

function expectRecordedPage(output, { developerError, ...expected }) {
  const actual = JSON.parse(output);
  for (const [key, value] of Object.entries(expected)) {
    expect(comparable(key, actual[key]), key).toEqual(comparable(key, value));
  }
  if (developerError) expect(actual.diagnostics, developerError).not.toEqual([]);
}

function run(recorded) {
  const { files, handles, theme, area, requestedPageLayout: pageLayout, expected } = recorded;
  const options = { theme, area, pageLayout, bare: true, json: true, html: 'html' in expected };
  return layoutTree(createProject(files), handles, options, environmentOf(recorded));
}

describe('results recorded from Magento', () => {
  test.each(cases.filter(([, { expected }]) => expected.tree))('%s', async (_, recorded) => {
    expectRecordedPage((await run(recorded)).output, recorded.expected);
  });

  test.each(cases.filter(([, { expected }]) => expected.error))('%s is refused', async (_, recorded) => {
    const { file, line } = await refusal(() => run(recorded));
    expect(`${file}:${line}`).toMatch(/\.xml:\d+$/);
  });

  test.each(cases.filter(([, { resolve }]) => resolve))(
    '%s',
    (_, { files, area, theme, locale, resolve, expected }) => {
      const project = new Project(createProject(files), { bare: true });
      const fallback = new Fallback(project, project.theme(area, theme));
      const { kind, id } = resolve;
      const candidates = kind === 'template' ? fallback.templateCandidates(id) : fallback.staticCandidates(id, locale);
      const file = fallback.firstExisting(candidates);
      expect(file ? displayPath(file, project.root) : null).toBe(expected.file);
    },
  );

  test('every case is of one of these kinds', () => {
    expect(cases.length).toBeGreaterThan(100);
    expect(cases.filter(([, { expected, resolve }]) => !expected.tree && !expected.error && !resolve)).toEqual([]);
  });
});

describe('through the command line', () => {
  const command = (recorded, ...flags) => {
    const args = ['layout:tree', ...recorded.handles, '--theme', recorded.theme, '--bare', ...flags];
    return vitrine(createProject(recorded.files), args, environmentOf(recorded));
  };

  test.each([
    ['random-03.json', ['--html']],
    ['ifconfig-values.json', []],
    ['page-layout-requested-listed.json', ['--page-layout', 'probe_a']],
  ])('%s', async (name, flags) => {
    const recorded = read(name);
    expectRecordedPage((await command(recorded, '--json', ...flags)).stdout, recorded.expected);
  });

  test('a refusal names file and line, with no stack trace', async () => {
    const { ok, stdout, stderr } = await command(read('move-into-itself.json'));
    expect({ ok, stdout }).toEqual({ ok: false, stdout: '' });
    expect(stderr).toMatch(/^app\/code\/Acme\/One\/view\/frontend\/layout\/probe_page\.xml:\d+:\d+ {2}error/);
    expect(stderr).not.toContain('    at ');
  });

  test('the tree goes to standard output and warnings to standard error', async () => {
    const { ok, stdout, stderr } = await command(read('order-on-reference-ignored.json'));
    expect(ok).toBe(true);
    expect(stdout).toContain('└─ block b');
    expect(stdout).not.toContain('warning');
    expect(stderr).toContain('warning  layout/unknown-attribute');
  });
});
