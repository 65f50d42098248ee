import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runChecks } from '../../src/check/run-checks';
import { Project } from '../../src/project/project';
import { createModule } from '../../src/scaffold/create-module';
import { createTheme } from '../../src/scaffold/create-theme';
import { createProject, refusal, themeFiles, vitrine } from '../support/project';
import { serveShop } from '../support/shop';

test('a new theme and module are clean, and their page is served with its styles', async () => {
  const root = createProject();
  await vitrine(root, ['theme:create', 'Acme/shop', '--title', 'Tea & <Co>']);
  await vitrine(root, ['module:create', 'Acme_Hello']);
  const project = new Project(root);
  expect(project.theme('frontend', 'Acme/shop')).toMatchObject({
    title: 'Tea & <Co>',
    parent: { code: 'Vitrine/atelier' },
  });
  expect((await runChecks(project)).filter(({ file }) => file.startsWith(root))).toEqual([]);

  const visitor = (
    await serveShop(root, { environment: { CONFIG__DEFAULT__DESIGN__THEME__THEME_ID: 'Acme/shop' } })
  ).visitor();
  const { $ } = await visitor.get('/acme_hello');
  expect($('main').text()).toContain('Welcome to Vitrine');
  const stylesheet = $('link[rel=stylesheet]').attr('href');
  expect(stylesheet).toContain('/Acme/shop/');
  expect((await visitor.get(stylesheet)).text).toContain('Newsreader');
});

test('init keeps the files that a project has, and TypeScript learns of each new module', async () => {
  const root = createProject({ '.gitignore': 'mine\n' });
  const read = (name) => readFileSync(join(root, name), 'utf8');
  await vitrine(root, ['init']);
  await vitrine(root, ['module:create', 'Acme_Hello']);
  expect(read('.gitignore')).toBe('mine\n');
  expect(JSON.parse(read('tsconfig.json')).extends).toBe('./tsconfig.vitrine.json');
  expect(read('tsconfig.vitrine.json')).toContain('"Acme_Hello/*": ["./app/code/Acme/Hello/*"]');
});

test('in a Magento checkout they register themselves', () => {
  const root = createProject({
    'app/etc/config.php': "<?php return ['modules' => []];",
    ...themeFiles('Magento/blank'),
  });
  const files = [
    ...createTheme(new Project(root), 'Acme/shop', { area: 'frontend' }),
    ...createModule(new Project(root), 'Acme_Hello', true),
  ];
  expect(files.map((file) => file.slice(root.length + 1))).toEqual([
    'app/design/frontend/Acme/shop/registration.php',
    'app/design/frontend/Acme/shop/theme.xml',
    'app/code/Acme/Hello/etc/module.xml',
    'app/code/Acme/Hello/registration.php',
  ]);
  expect(readFileSync(files[0], 'utf8')).toContain("THEME, 'frontend/Acme/shop'");
});

test('bad names, taken names and files in the way are refused', async () => {
  const root = createProject({ 'app/code/Acme/Hello/Block/Welcome.ts': 'mine', ...themeFiles('Acme/shop') });
  const project = new Project(root);
  const attempts = [
    () => createTheme(project, '../shop', { area: 'frontend' }),
    () => createTheme(project, 'acme/Shop', { area: 'frontend' }),
    () => createTheme(project, 'Acme/new', { area: 'frontend', parent: 'Vitrine/blanc' }),
    () => createModule(project, 'acme/hello', true),
    () => createModule(project, 'Magento_Catalog', true),
    () => createModule(project, 'Acme_Hello', true),
  ];
  const codes = (await Promise.all(attempts.map(refusal))).map(({ code }) => code);
  expect(codes).toEqual([
    'theme/bad-name',
    'theme/exists',
    'theme/unknown',
    'module/bad-name',
    'module/exists',
    'scaffold/exists',
  ]);
  expect(new Project(root).files.filesBelow(join(root, 'app/code'))).toEqual(['Acme/Hello/Block/Welcome.ts']);
});
