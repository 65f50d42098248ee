import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { createProject, moduleFiles, themeFiles, writeFiles } from '../support/project.js';
import { SHOP, SHOP_WEB, serveStatic } from './support.js';

const MODULE_STYLES = 'view/frontend/web/css/source/_module.scss';

function shop(files = {}, others = {}) {
  return createProject({
    ...themeFiles('Acme/base', null, {
      'web/css/styles.scss': "@use 'source/tokens';\n@use '*::css/source/module';\nbody { color: tokens.$accent; }",
      'web/css/source/_tokens.scss': '$accent: red !default;\n$gap: 1px !default;',
    }),
    ...themeFiles('Acme/shop', 'Acme/base', files),
    ...moduleFiles('Acme_Hello', { [MODULE_STYLES]: "@use 'css/source/tokens';\n.hello { gap: tokens.$gap; }" }),
    ...others,
  });
}

const squeeze = (css) => css.replace(/\/\*.*?\*\/|\s|;/g, '');
const styles = async (root, id = SHOP) => squeeze(await serveStatic(root, 'developer').text(`${id}/css/styles.css`));

describe('Sass through theme fallback', () => {
  it("gathers the enabled modules' styles in module order", async () => {
    const root = shop(
      { 'Acme_Bare/web/css/source/_module.scss': '.bare { top: 0 }' },
      {
        ...moduleFiles('Acme_After', { [MODULE_STYLES]: '.after { top: 0 }' }, ['Acme_Hello']),
        ...moduleFiles('Acme_Bare', {}, ['Acme_After']),
        ...moduleFiles('Acme_Off', { [MODULE_STYLES]: '.off { top: 0 }' }),
        'app/etc/config.json': '{ "modules": { "Acme_Off": false } }',
      },
    );
    expect(await styles(root)).toBe('.hello{gap:1px}.after{top:0}.bare{top:0}body{color:red}');
  });

  it('lets a child replace a partial', async () => {
    const root = shop({ 'web/css/source/_tokens.scss': '$accent: blue; $gap: 2px;' });
    expect(await styles(root)).toBe('.hello{gap:2px}body{color:blue}');
  });

  it('lets each theme configure the next', async () => {
    const root = shop(
      { 'web/css/source/_tokens.scss': "@forward 'tokens' with ($accent: blue !default, $gap: 2px !default);" },
      themeFiles('Acme/sale', 'Acme/shop', { 'web/css/source/_tokens.scss': "@forward 'tokens' with ($gap: 3px);" }),
    );
    expect(await styles(root, 'frontend/Acme/sale/en_US')).toBe('.hello{gap:3px}body{color:blue}');
  });

  it("lets a theme extend a module's styles and its parent's entry", async () => {
    const root = shop({
      'Acme_Hello/web/css/source/_module.scss': "@use 'module';\n.more { top: 0 }",
      'web/css/styles.scss': "@use 'styles';\n.last { top: 0 }",
    });
    expect(await styles(root)).toBe('.hello{gap:1px}.more{top:0}body{color:red}.last{top:0}');
  });

  it('understands module notation in requests and URLs', async () => {
    const root = shop({
      'web/css/styles.scss': "@use 'Acme_Hello::css/source/module';\na::after { b: url('Acme_Hello::i/a.svg#x') }",
    });
    expect(await styles(root)).toBe('.hello{gap:1px}a::after{b:url("../Acme_Hello/i/a.svg#x")}');
  });

  it('finds index files, the indented syntax, plain CSS, odd names and computed requests', async () => {
    const root = shop({
      'web/css/styles.scss': `@use 'sass:meta'; @use './kit'; @use 'old'; @use 'plain'; @use 'grün blau' as g;
        $name: 'late'; @include meta.load-css('source/#{$name}');`,
      'web/css/kit/_index.scss': '.kit { top: 0 }',
      'web/css/_old.sass': '.old\n  top: 0',
      'web/css/plain.css': '.plain { top: 0 }',
      'web/css/_grün blau.scss': '.odd { top: 0 }',
      'web/css/source/_late.scss': '.late { top: 0 }',
    });
    expect(await styles(root)).toBe('.kit{top:0}.old{top:0}.plain{top:0}.odd{top:0}.late{top:0}');
  });

  it('prefers a .css file anywhere in the fallback', async () => {
    const root = shop({ 'web/css/styles.scss': 'a { top: 0 }' }, { 'lib/web/css/styles.css': 'b{top:0}' });
    expect(await styles(root)).toBe('b{top:0}');
  });

  it('reads UTF-16 with Windows line ends', async () => {
    const root = shop({ 'web/css/styles.scss': Buffer.from('\uFEFFa {\r\n content: "ü" }', 'utf16le') });
    expect(await styles(root)).toContain('a{content:"ü"}');
  });

  it('compiles a file whose extension is in capitals', async () => {
    const root = shop({ 'web/css/styles.SCSS': 'a { b { top: 0 } }' });
    expect(await styles(root)).toBe('ab{top:0}');
  });

  it('shows an edit to a partial', async () => {
    const root = shop({ 'web/css/source/_tokens.scss': '$accent: blue; $gap: 0;' });
    await styles(root);
    writeFiles(root, { [`${SHOP_WEB}/css/source/_tokens.scss`]: '$accent: teal; $gap: 0;' });
    expect(await styles(root)).toContain('teal');
  });

  it.each([
    ['an undefined variable', '\n$accent: $missing;', 'Undefined variable.'],
    ['a missing partial', "\n@use 'nowhere';", "Can't find stylesheet to import."],
    ['a path out of the theme', "\n@use '../../../secret';", "Can't find stylesheet to import."],
  ])('names the file and line of %s', async (_, text, message) => {
    const root = shop({ 'web/css/source/_tokens.scss': text, '_secret.scss': '' });
    const server = serveStatic(root, 'developer');
    const response = await server.get(`${SHOP}/css/styles.css`).expect(500);
    expect(response.text).toContain(`${SHOP_WEB}/css/source/_tokens.scss:2:`);
    expect(server.reported).toMatchObject([{ code: 'static/sass', message, line: 2 }]);
  });

  it('does not load a file by its URL', async () => {
    const root = shop({}, { '_secret.scss': 'a { top: 0 }' });
    writeFiles(root, { [`${SHOP_WEB}/css/styles.scss`]: `@use 'file://${root}/secret';` });
    await serveStatic(root, 'developer').get(`${SHOP}/css/styles.css`).expect(500);
  });

  it('passes on warnings with their place', async () => {
    const root = shop({ 'web/css/styles.scss': "\n@warn 'Mind the gap';" });
    const server = serveStatic(root, 'developer');
    await server.text(`${SHOP}/css/styles.css`);
    const file = join(root, SHOP_WEB, 'css/styles.scss');
    expect(server.reported).toMatchObject([{ severity: 'warning', message: 'Mind the gap', file, line: 2 }]);
  });
});
