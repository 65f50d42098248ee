import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Project } from '../../src/project/project';
import { createProject, moduleFiles, refusal, themeFiles } from '../support/project.js';

const open = (files) => new Project(createProject(files), { bare: true });
const names = (project) => project.modules.map((module) => module.name);
const declaration = (name) => `<config><module name="${name}"/></config>`;

describe('module order', () => {
  const ordered = (sequences) =>
    open(Object.assign({}, ...Object.entries(sequences).map(([name, earlier]) => moduleFiles(name, {}, earlier))));

  test("Magento's modules come first, then byte order", () => {
    const project = ordered({ Acme_b: [], Acme_Z: [], Magento_Theme: [] });
    expect(names(project)).toEqual(['Magento_Theme', 'Acme_Z', 'Acme_b']);
  });

  test('a dependency swaps places, and unknown names are harmless', () => {
    expect(names(ordered({ X_A: ['X_Z', 'X_Absent'], X_M: [], X_Z: [] }))).toEqual(['X_Z', 'X_M', 'X_A']);
  });

  test('a cycle is refused and spelled out', async () => {
    const found = await refusal(() => ordered({ X_A: ['X_B'], X_B: ['X_A'] }));
    expect(found).toMatchObject({
      code: 'module/sequence-cycle',
      message: expect.stringContaining('X_A -> X_B -> X_A'),
    });
  });
});

describe('a project', () => {
  test('may be an empty folder, but must exist', async () => {
    const project = open({});
    expect(project).toMatchObject({ modules: [], themes: [] });
    expect(await refusal(() => new Project(join(project.root, 'absent')))).toMatchObject({ code: 'project/no-root' });
  });

  test('enables a module unless its settings say otherwise', () => {
    const settings = { 'app/etc/config.json': '{ "modules": { "X_A": false } }' };
    const project = open({ ...moduleFiles('X_A'), ...moduleFiles('X_B'), ...settings });
    expect(names(project)).toEqual(['X_B']);
    expect([...project.allModules.keys()]).toEqual(['X_A', 'X_B']);
  });

  test('takes modules and themes from its npm dependencies, and app/code replaces them', () => {
    const project = open({
      'package.json': '{ "dependencies": { "@x/a": "1", "b": "1", "look": "1", "not-installed": "1" } }',
      'node_modules/@x/a/etc/module.xml': declaration('X_A'),
      'node_modules/b/etc/module.xml': declaration('X_B'),
      'node_modules/unlisted/etc/module.xml': declaration('X_C'),
      'node_modules/look/theme.xml': '<theme/>',
      'node_modules/look/package.json': '{ "vitrine": { "theme": "frontend/X/look" } }',
      ...moduleFiles('X_B'),
    });
    const folders = ['node_modules/@x/a', 'app/code/X/B'].map((path) => join(project.root, path));
    expect(project.modules.map((module) => module.path)).toEqual(folders);
    expect(project.themes).toMatchObject([{ area: 'frontend', code: 'X/look' }]);
  });

  test('takes what an installed module or theme depends on, but not what a library does', () => {
    const project = open({
      'package.json': '{ "dependencies": { "a": "1", "library": "1" } }',
      'node_modules/a/etc/module.xml': declaration('X_A'),
      'node_modules/a/package.json': '{ "dependencies": { "b": "1" } }',
      'node_modules/a/node_modules/b/etc/module.xml': declaration('X_B'),
      'node_modules/a/node_modules/b/package.json': '{ "peerDependencies": { "a": "1" } }',
      'node_modules/library/package.json': '{ "dependencies": { "c": "1" } }',
      'node_modules/c/etc/module.xml': declaration('X_C'),
    });
    expect(names(project)).toEqual(['X_A', 'X_B']);
  });

  test('may be a Magento checkout, whose stored module list rules', () => {
    const root = createProject({
      'app/etc/config.php': "<?php return ['modules' => [\n'X_B' => 1,\n// 'X_C' => 1,\n'X_Off' => 0, 'X_A' => 1]];",
      'vendor/x/a/etc/module.xml': declaration('X_A'),
      'vendor/x/b/composer.json': '{ "autoload": { "files": ["src/registration.php"] } }',
      'vendor/x/b/src/etc/module.xml': declaration('X_B'),
      'vendor/x/look/theme.xml': '<theme/>',
      'vendor/x/look/registration.php': "<?php register(ComponentRegistrar::THEME, 'frontend/X/look', __DIR__);",
      'lib/web/a.js': '',
      ...moduleFiles('X_C'),
      ...moduleFiles('X_Off'),
    });
    const project = new Project(root);
    expect(names(project)).toEqual(['X_B', 'X_A']);
    expect(project.themes).toMatchObject([{ code: 'X/look' }]);
    expect(project.baseLayer).toEqual({ web: [join(root, 'lib/web')] });
  });

  test("reads Magento's themes as the bundled ones", () => {
    const project = new Project(createProject(themeFiles('X/shop', 'Magento/luma')));
    const chain = project.themeChain(project.theme('frontend', 'X/shop'));
    expect(chain.map((theme) => theme.code)).toEqual(['X/shop', 'Vitrine/atelier', 'Vitrine/blank']);
  });

  test.each([
    ['project/duplicate', { ...moduleFiles('X_A'), 'app/code/X/Copy/etc/module.xml': declaration('X_A') }],
    ['module/bad-name', { 'app/code/X/A/etc/module.xml': declaration('Hello') }],
    ['module/undeclared', { 'app/code/X/A/etc/module.xml': '<config/>' }],
    ['theme/unknown', themeFiles('X/a', 'X/absent')],
    ['theme/parent-cycle', { ...themeFiles('X/a', 'X/b'), ...themeFiles('X/b', 'X/a') }],
  ])('is refused for %s', async (code, files) => {
    const found = await refusal(() => {
      const project = open(files);
      project.themeChain(project.themes[0]);
    });
    expect(found).toMatchObject({ code, file: expect.stringMatching(/\.xml$/), line: 1 });
  });
});
