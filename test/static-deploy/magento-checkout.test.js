import { mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { createProject, moduleFiles, themeFiles, vitrine, writeFiles } from '../support/project.js';
import { deploy, published, runDeploy, SHOP, SHOP_WEB, snapshot } from './support.js';

const styled = (name, selector) =>
  moduleFiles(name, { 'view/frontend/web/css/source/_module.less': `${selector} { top: @gap }` });

function checkout(files = {}) {
  return createProject({
    'app/etc/config.php': "<?php return ['modules' => ['Acme_B' => 1, 'Acme_A' => 1, 'Acme_C' => 1, 'Acme_Off' => 0]];",
    'lib/web/css/source/_variables.less': '@gap: 4px / 2;',
    'lib/web/css/docs/docs.less': 'broken {',
    'lib/web/mage/a.js': 'var  a = 1;',
    'lib/web/mage/a.d.ts': 'declare const a: 1;',
    ...styled('Acme_A', '.a'),
    ...styled('Acme_B', '.b'),
    ...styled('Acme_C', '.c'),
    ...styled('Acme_Off', '.off'),
    ...themeFiles('Acme/shop', null, {
      'web/css/styles.less': "@import 'source/_variables';\n//@magento_import 'source/_module.less';\n.end { top: 0 }",
      ...files,
    }),
  });
}

async function styles(files) {
  const root = checkout(files);
  await deploy(root);
  return published(root, `${SHOP}/css/styles.css`);
}

describe('LESS', () => {
  it('expands //@magento_import in module order', async () => {
    expect(await styles()).toBe('.b{top:2px}.a{top:2px}.c{top:2px}.end{top:0}');
  });

  it("puts the unprefixed file first and a theme's copies last, even of absent modules", async () => {
    const css = await styles({
      'web/css/source/_module.less': '.own { top: 0 }',
      'Acme_B/web/css/source/_module.less': '.themed { top: 0 }',
      'Acme_Absent/web/css/source/_module.less': '.absent { top: 0 }',
    });
    expect(css.match(/\.\w+/g)).toEqual(['.own', '.a', '.c', '.absent', '.themed', '.end']);
  });

  it('honours (reference), and expands no match to nothing', async () => {
    const less =
      "@gap: 0;\n//@magento_import (reference) 'source/_module.less';\n//@magento_import 'none.less';\n.x { .a(); }";
    expect(await styles({ 'web/css/styles.less': less })).toBe('.x{top:0}');
  });

  it("follows a chain of extends through a (reference) import, as Magento's compiler does", async () => {
    const css = await styles({
      'web/css/_abstract.less':
        '.abs-button { top: 0 } .abs-form { .save { &:extend(.abs-button all); } } .unused { left: 0 }',
      'web/css/styles.less': "@import (reference) '_abstract'; .discount { &:extend(.abs-form all); }",
    });
    expect(css).toMatch(/^[^{]*\.discount \.save\{top:0\}$/);
  });

  it('resolves module notation, computed imports and the base URL of emails', async () => {
    const less = `@gap: 0; @name: '_late';
      @import url('Acme_A::css/plain.css');
      @import 'Acme_Off::css/source/_module';
      @import 'source/@{name}.less';
      .x { a: url('Acme_A::i.png'); b: url('{{base_url_path}}/i.png') }`;
    expect(await styles({ 'web/css/styles.less': less, 'web/css/source/_late.less': '.late { top: 0 }' })).toBe(
      "@import url('../Acme_A/css/plain.css');.off{top:0}.late{top:0}" +
        ".x{a:url('../Acme_A/i.png');b:url('{{base_url_path}}frontend/Acme/shop/{{locale}}/i.png')}",
    );
  });

  it.each([
    ['an undefined variable', '.x { top: @missing }', 'variable @missing is undefined'],
    ['a missing import', "@import 'nowhere';", 'has "css/nowhere.less"'],
    ['an import from outside', "@import (inline) '../../theme.xml';", 'has "../theme.xml"'],
  ])('fails on %s, with parallel jobs too, and leaves the live release', async (_, line, message) => {
    const root = checkout();
    await deploy(root);
    const before = snapshot(root);
    writeFiles(root, {
      [`${SHOP_WEB}/css/styles.less`]: `@gap: 0;\n//@magento_import 'source/_module.less';\n${line}`,
    });
    const { ok, stderr } = await runDeploy(root, 'en_US', 'de_DE', '-j', '4');
    expect(ok).toBe(false);
    expect(stderr).toContain(`${SHOP_WEB}/css/styles.less:3:`);
    expect(stderr).toContain(message);
    expect(snapshot(root)).toEqual(before);
  });
});

describe('a Magento checkout', () => {
  it('is copied byte for byte unless asked otherwise', async () => {
    const root = checkout();
    await deploy(root, '-f', '-s', 'compact', '--no-js-bundle', '--no-html-minify');
    expect(Object.keys(snapshot(root, SHOP)).sort()).toEqual(
      'css/styles.css js-translation.json mage/a.d.ts mage/a.js requirejs-config.js requirejs-min-resolver.js'.split(
        ' ',
      ),
    );
    expect(published(root, `${SHOP}/mage/a.js`)).toBe('var  a = 1;');
    expect(published(root, 'deployed_version.txt')).toMatch(/^\d+$/);
  });

  it('gets both the plain and the .min names when minified', async () => {
    const root = checkout();
    await deploy(root, '--minify');
    expect(snapshot(root, SHOP)).toMatchObject({ 'mage/a.js': 'var a=1;\n', 'mage/a.min.js': 'var a=1;\n' });
  });

  it("takes over Magento's own deploy as the previous release", async () => {
    const root = checkout();
    const admin = 'adminhtml/Acme/admin/en_US';
    writeFiles(root, {
      'pub/static/.htaccess': 'rules',
      'pub/static/deployed_version.txt': '1700000000',
      [`pub/static/${SHOP}/css/styles.css`]: 'old',
      [`pub/static/${admin}/a.css`]: 'admin',
    });
    mkdirSync(join(root, 'pub/static/_cache'));
    symlinkSync(join(root, 'lib/web/mage/a.js'), join(root, 'pub/static', admin, 'linked.js'));
    const { version, previousVersion } = await deploy(root);
    writeFiles(root, { 'lib/web/mage/a.js': 'edited' });

    expect(previousVersion).toBe('1700000000');
    expect(published(root, 'deployed_version.txt')).toBe(version);
    expect(published(root, `${SHOP}/css/styles.css`)).toContain('.end');
    expect(snapshot(root, admin)).toEqual({ 'a.css': 'admin', 'linked.js': 'var  a = 1;' });
    expect(readdirSync(join(root, 'pub/static'))).toEqual(expect.arrayContaining(['.htaccess', '_cache']));
    await vitrine(root, ['setup:static-content:rollback']);
    expect(published(root, `${SHOP}/css/styles.css`)).toBe('old');
  });
});
