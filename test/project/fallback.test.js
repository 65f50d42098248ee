import { relative } from 'node:path';
import { expect, test } from 'vitest';
import { loadDictionary } from '../../src/project/dictionary';
import { Fallback } from '../../src/project/fallback';
import { Project } from '../../src/project/project';
import { createProject, moduleFiles, refusal, themeFiles, vitrine } from '../support/project.js';

const THEMES = { ...themeFiles('X/base'), ...themeFiles('X/shop', 'X/base') };

function fallbackOf(files) {
  const project = new Project(createProject({ ...THEMES, ...files }), { bare: true });
  return new Fallback(project, project.theme('frontend', 'X/shop'));
}

function template(fallback, id) {
  const file = fallback.firstExisting(fallback.templateCandidates(id));
  return file && relative(fallback.project.root, file);
}

test('a .phtml id finds any .njk before any PHP file', () => {
  const fallback = fallbackOf({
    ...moduleFiles('X_A', { 'view/base/templates/a.njk': '' }),
    ...themeFiles('X/shop', 'X/base', { 'X_A/templates/a.phtml': '' }),
  });
  expect(template(fallback, 'X_A::a.phtml')).toBe('app/code/X/A/view/base/templates/a.njk');
});

test('a disabled module still resolves, and letter case always counts', () => {
  const fallback = fallbackOf({
    ...moduleFiles('X_A', { 'view/frontend/templates/a.njk': '' }),
    'app/etc/config.json': '{ "modules": { "X_A": false } }',
  });
  expect(template(fallback, 'X_A::a.njk')).toBe('app/code/X/A/view/frontend/templates/a.njk');
  expect(template(fallback, 'X_A::A.njk')).toBeUndefined();
});

test.each(['../a.js', 'X_A::a/../../b.js', '../X::a.js', 'a\\b.js', ''])('the id %j is refused', async (id) => {
  expect(await refusal(() => fallbackOf({}).staticCandidates(id, 'en_US'))).toMatchObject({ code: 'fallback/bad-id' });
});

test('theme:resolve lists the candidates and names the winner', async () => {
  const root = createProject({ ...THEMES, ...themeFiles('X/base', undefined, { 'web/a.css': '' }) });
  const { stdout } = await vitrine(root, ['theme:resolve', 'static', 'a.css', '--theme', 'X/shop', '--bare']);
  expect(stdout).toContain('absent   app/design/frontend/X/shop/web/a.css\n');
  expect(stdout).toContain('used     app/design/frontend/X/base/web/a.css\n');
});

test('theme:resolve names the source of a file that is built', async () => {
  const root = createProject({
    ...themeFiles('X/base', undefined, { 'web/a.scss': '', 'web/b.js': '' }),
    ...themeFiles('X/shop', 'X/base', { 'web/b.ts': '' }),
  });
  const resolve = (id) => vitrine(root, ['theme:resolve', 'static', id, '--theme', 'X/shop', '--bare']);
  const [style, script] = await Promise.all([resolve('a.css'), resolve('b.js')]);
  expect(style).toMatchObject({ ok: true, stdout: expect.stringMatching(/Built from \S+X\/base\/web\/a\.scss/) });
  expect(script.stdout).toMatch(/shadowed \S+X\/base\/web\/b\.js.*Built from \S+X\/shop\/web\/b\.ts/s);
});

test("translations: modules, the controller's module, language pack, then themes from the oldest", () => {
  const rows = (origin, phrases) => [...phrases].map((phrase) => `${phrase},${origin}`).join('\n');
  const fallback = fallbackOf({
    ...moduleFiles('X_A', { 'i18n/de_DE.csv': rows('first', 'abcde') }),
    ...moduleFiles('X_B', { 'i18n/de_DE.csv': rows('second', 'abcde') }),
    'app/i18n/x/de_de/language.xml': '<language><code>de_DE</code></language>',
    'app/i18n/x/de_de/de_DE.csv': rows('pack', 'bcd'),
    ...themeFiles('X/base', undefined, { 'i18n/de_DE.csv': rows('base', 'cd') }),
    ...themeFiles('X/shop', 'X/base', { 'i18n/de_DE.csv': 'd,shop\ne,e' }),
  });
  expect(Object.fromEntries(loadDictionary(fallback, 'de_DE'))).toEqual({
    a: 'second',
    b: 'pack',
    c: 'base',
    d: 'shop',
  });
  expect(loadDictionary(fallback, 'de_DE', 'X_A').get('a')).toBe('first');
  expect(loadDictionary(fallback, 'de_AT').size).toBe(0);
});
