import { createHash } from 'node:crypto';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { runChecks } from '../../src/check/run-checks';
import { createOverride } from '../../src/overrides/create-override';
import { findDrift } from '../../src/overrides/drift';
import { Project } from '../../src/project/project';
import { MODULE, smallShop, THEME } from '../check/support';
import { createProject, refusal, themeFiles, vitrine, writeFiles } from '../support/project';

const LOGO = 'Acme_Hello::logo.phtml';
const ORIGINAL = `${MODULE}/view/frontend/templates/logo.njk`;
const COPY = `${THEME}/Acme_Hello/templates/logo.njk`;

const read = (root, path) => readFileSync(join(root, path), 'utf8');
const edit = (root, path, from, to) => writeFiles(root, { [path]: read(root, path).replaceAll(from, to) });

function override(root, id, options = {}, code = 'Acme/shop') {
  const project = new Project(root);
  return createOverride(project, project.theme('frontend', code), id, options).file.slice(root.length + 1);
}

function states(root, code = 'Acme/shop') {
  const project = new Project(root);
  return findDrift(project, project.theme('frontend', code)).map(({ state }) => state);
}

describe('theme:override', () => {
  test('takes the path of a template for its id', () => {
    expect(override(smallShop(), ORIGINAL)).toBe(COPY);
    const bundled = 'vitrine/modules/Theme/view/frontend/templates/html/title.njk';
    expect(override(smallShop(), bundled)).toBe(`${THEME}/Magento_Theme/templates/html/title.njk`);
  });

  test.each([
    [LOGO, {}, 'templates/logo.njk', 'templates/logo.njk'],
    ['Acme_Hello::js/greeter.js', {}, 'web/js/greeter.js', 'web/js/greeter.js'],
    ['Acme_Hello/js/greeter', {}, 'web/js/greeter.js', 'web/js/greeter.js'],
    ['Acme_Hello::default.xml', { replace: true }, 'layout/override/base/default.xml', 'layout/default.xml'],
  ])('copies %s and records its hash', (id, options, path, originalPath) => {
    const root = smallShop();
    const original = read(root, `${MODULE}/view/frontend/${originalPath}`);
    expect(override(root, id, options)).toBe(`${THEME}/Acme_Hello/${path}`);
    expect(read(root, `${THEME}/Acme_Hello/${path}`)).toBe(original);
    expect(JSON.parse(read(root, `${THEME}/overrides.json`))).toEqual({
      [`Acme_Hello/${path}`]: createHash('sha256').update(original).digest('hex'),
    });
  });

  test('takes an AMD id for the script, though a template has its name or it holds a dot', () => {
    const module = { 'view/frontend/templates/js/greeter.njk': '', 'view/frontend/web/js/jquery.wave.js': '' };
    const root = smallShop({ module });
    expect(override(root, 'Acme_Hello/js/greeter')).toBe(`${THEME}/Acme_Hello/web/js/greeter.js`);
    expect(override(root, 'Acme_Hello/js/jquery.wave')).toBe(`${THEME}/Acme_Hello/web/js/jquery.wave.js`);
    expect(override(root, 'Acme_Hello::js/greeter')).toBe(`${THEME}/Acme_Hello/templates/js/greeter.njk`);
  });

  test('adds to a layout unless told to replace it', () => {
    const root = smallShop();
    expect(read(root, override(root, 'Acme_Hello::layout/default.xml'))).not.toContain('logo');
    expect(existsSync(join(root, THEME, 'overrides.json'))).toBe(false);
  });

  test('extends a template by one block, and then by another', () => {
    const root = smallShop();
    override(root, LOGO, { block: ['image'] });
    override(root, LOGO, { block: ['text'] });
    expect(read(root, COPY)).toBe(
      `{% extends '${LOGO}' %}\n\n{% block image %}\n<img alt="">\n{% endblock %}\n\n{% block text %}Shop{% endblock %}\n`,
    );
  });

  test.each([
    ['Acme_Hello::lgo.phtml', {}, 'theme/no-original', LOGO],
    ['Acme_Helo::js/greeter.js', {}, 'theme/no-original', 'Acme_Hello'],
    ['Acme_Hello::defualt.xml', {}, 'theme/no-original', 'default'],
    ['Acme_Hello::../../a.js', {}, 'fallback/bad-id', 'Vendor_Module'],
    [LOGO, { block: ['txet'] }, 'template/unknown-block', '"text"'],
  ])('refuses %s %j and writes nothing', async (id, options, code, advice) => {
    const root = smallShop();
    expect(await refusal(() => override(root, id, options))).toMatchObject({
      code,
      remedy: expect.stringContaining(advice),
    });
    expect(existsSync(join(root, THEME, 'Acme_Hello'))).toBe(false);
  });

  test('keeps a file that is there, and leaves bundled themes alone', async () => {
    const root = smallShop({ theme: { 'Acme_Hello/templates/logo.njk': 'mine' } });
    for (const options of [{}, { block: ['text'] }]) {
      expect((await refusal(() => override(root, LOGO, options))).code).toBe('theme/override-exists');
    }
    expect(read(root, COPY)).toBe('mine');
    expect((await refusal(() => override(root, LOGO, {}, 'Vitrine/blank'))).code).toBe('theme/not-own');
  });
});

describe('theme:drift', () => {
  test('shows the diff until it is accepted, and so does check', async () => {
    const root = smallShop();
    override(root, LOGO);
    edit(root, ORIGINAL, 'Shop', 'Store');
    const { ok, stdout } = await vitrine(root, ['theme:drift']);
    expect(ok).toBe(false);
    expect(stdout).toContain(`changed    ${COPY}\n--- ${ORIGINAL}`);
    expect(stdout).toContain('-  {% block text %}Shop{% endblock %}\n+  {% block text %}Store{% endblock %}');
    expect((await runChecks(new Project(root, { bare: true }))).map(({ code }) => code)).toEqual([
      'theme/stale-override',
    ]);
    await vitrine(root, ['theme:drift', '--accept']);
    expect(states(root)).toEqual(['current']);
  });

  test('minds only the blocks that are overridden', () => {
    const root = smallShop();
    override(root, LOGO, { block: ['image'] });
    edit(root, ORIGINAL, 'Shop', 'Store');
    expect(states(root)).toEqual(['current']);
    edit(root, ORIGINAL, 'alt=""', 'alt="Logo"');
    expect(states(root)).toEqual(['changed']);
  });

  test('follows a block through a parent theme that extends the template', () => {
    const root = smallShop({ root: themeFiles('Acme/child', 'Acme/shop') });
    override(root, LOGO, { block: ['image'] });
    override(root, LOGO, { block: ['text'] }, 'Acme/child');
    edit(root, ORIGINAL, 'Shop', 'Store');
    expect([states(root), states(root, 'Acme/child')]).toEqual([['current'], ['changed']]);
  });

  test('passes over Sass that loads its own original', () => {
    const module = { 'view/frontend/web/css/_a.scss': '', 'view/frontend/web/css/_b.scss': '' };
    const theme = { 'Acme_Hello/web/css/_a.scss': "@use 'a';", 'Acme_Hello/web/css/_b.scss': "@use 'a';" };
    expect(states(smallShop({ module, theme }))).toEqual(['untracked']);
  });

  test('tells other line ends from a change, a lost original and a copy made by hand', () => {
    const root = smallShop({ theme: { 'Acme_Hello/web/js/greeter.js': '' } });
    override(root, LOGO);
    edit(root, ORIGINAL, '\n', '\r\n');
    expect(states(root)).toEqual(['current', 'untracked']);
    rmSync(join(root, ORIGINAL));
    expect(states(root)).toEqual(['gone', 'untracked']);
  });
});

describe('i18n:collect-phrases', () => {
  const module = {
    'Block/Old.php': "<?php __('It\\'s ' . \"joined\"); __($computed);",
    'view/frontend/email/a.html': '{{trans "Dear %name" name=$name}}',
    'view/frontend/templates/logo.njk': `{{ __('Say "hi", %1', name) }}{# __('Comment') #}`,
    'view/frontend/web/template/a.html': `<b data-bind="i18n: 'Cart'"></b><b translate="'Cart'"></b>`,
  };

  test('lists each phrase once', async () => {
    const { stdout } = await vitrine(smallShop({ module }), ['i18n:collect-phrases', MODULE]);
    expect(stdout).toBe(
      `"It's joined","It's joined"\n"Dear %name","Dear %name"\n"Say ""hi"", %1","Say ""hi"", %1"\n"Cart","Cart"\n`,
    );
  });

  test('adds to a CSV and keeps its translations', async () => {
    const root = createProject({ 'src/a.js': "$t('Cart'); $t('New')", 'de.csv': '\uFEFFCart;Korb\r\nOld;Alt\r\n' });
    await vitrine(root, ['i18n:collect-phrases', 'src', '-o', 'de.csv']);
    expect(read(root, 'de.csv')).toBe('"Cart","Korb"\n"Old","Alt"\n"New","New"\n');
  });
});
