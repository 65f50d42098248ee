import { describe, expect, test } from 'vitest';
import { mergeModuleXml } from '../../src/project/merge-xml';
import { Project } from '../../src/project/project';
import { isFlagSet, ScopeConfig } from '../../src/project/scope-config';
import { createProject, moduleFiles, refusal } from '../support/project.js';

const open = (files) => new Project(createProject(files), { bare: true });
const settings = (value) => ({ 'app/etc/config.json': JSON.stringify(value, null, 2) });
const config = (xml) => `<config>${xml}</config>`;

describe('merging etc/ files', () => {
  test('elements merge by id and keep their first place; area files follow all global ones', () => {
    const project = open({
      ...moduleFiles('X_A', {
        'etc/a.xml': config('<item name="x" a="1" b="1"/><item name="y"/>'),
        'etc/frontend/a.xml': config('<item name="x" b="area"/>'),
      }),
      ...moduleFiles('X_B', { 'etc/a.xml': config('<item name="z"/><item name="x" b="2"/>') }),
    });
    const items = (area) => mergeModuleXml(project, 'a.xml', area).children.map((item) => item.attributes);
    expect(items('global')).toEqual([{ name: 'x', a: '1', b: '2' }, { name: 'y' }, { name: 'z' }]);
    expect(items('frontend')[0]).toEqual({ name: 'x', a: '1', b: 'area' });
    expect(mergeModuleXml(project, 'absent.xml')).toBeUndefined();
  });

  test('a value of another type replaces the earlier one', () => {
    const project = open({
      ...moduleFiles('X_A', { 'etc/a.xml': config('<item name="x" xsi:type="array"><item name="y"/></item>') }),
      ...moduleFiles('X_B', { 'etc/a.xml': config('<item name="x" xsi:type="string">text</item>') }),
    });
    expect(mergeModuleXml(project, 'a.xml').children).toMatchObject([{ text: 'text', children: [] }]);
  });
});

describe('settings by scope', () => {
  const project = open({
    ...moduleFiles('X_A', { 'etc/config.xml': config('<default><s><a>xml</a><b>xml</b><c/><d/></s></default>') }),
    ...settings({
      stores: { en: {}, de: { website: 'eu' } },
      system: { default: { 's/b': 'json', 's/c': 'json' }, websites: { eu: { 's/a': 'website' } } },
    }),
  });

  test('the environment beats the database, that config.json, and that config.xml', () => {
    const scopes = new ScopeConfig(project, { CONFIG__DEFAULT__S__D: 'environment', PATH: '/bin' });
    scopes.useStored(['s/c', 's/d'].map((path) => ({ scope: 'default', code: '', path, value: 'database' })));
    expect([...scopes.values().values()]).toEqual(['xml', 'json', 'database', 'environment']);
  });

  test('a store inherits from its website, and that from the default', () => {
    const scopes = new ScopeConfig(project, { CONFIG__STORES__DE__S__C: 'store' });
    expect([...scopes.values('stores', 'de').values()]).toEqual(['website', 'json', 'store', '']);
    expect([...scopes.values('stores', 'en').values()]).toEqual(['xml', 'json', 'json', '']);
  });

  test('an unknown store is refused', async () => {
    const found = await refusal(() => new ScopeConfig(project, {}).values('stores', 'dee'));
    expect(found).toMatchObject({ code: 'config/unknown-scope', remedy: 'Did you mean "de"?' });
  });

  test('a flag is on unless missing, empty or 0', () => {
    expect([undefined, '', '0', '1', 'false'].map(isFlagSet)).toEqual([false, false, false, true, true]);
  });
});

test.each([
  [{ moduls: {} }, { line: 2, remedy: 'Did you mean "modules"?' }],
  [{ modules: { X_A: 'maybe' } }, { line: 3, message: '"modules.X_A" must be true or false.' }],
  [{ stores: { 'My Store': {} } }, { line: 3 }],
  [{ system: { stores: { absent: {} } } }, { line: 4 }],
  [[], { line: 1, message: 'The file must be an object.' }],
])('config.json holding %j is refused', async (value, expected) => {
  expect(await refusal(() => open(settings(value)))).toMatchObject({ code: 'project/bad-setting', ...expected });
});
