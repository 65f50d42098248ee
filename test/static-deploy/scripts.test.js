import { SourceMap } from 'node:module';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { scriptPhrases } from '../../src/static-deploy/transform/script-phrases';
import { createProject, moduleFiles, themeFiles } from '../support/project.js';
import { deploy, published, runDeploy, SHOP, SHOP_WEB, serveStatic } from './support.js';

const shop = (files, others) => createProject({ ...themeFiles('Acme/shop', null, files), ...others });

/** Runs an AMD module as RequireJS would, with `modules` as all that can be required. */
function runAmd(code, modules = {}) {
  const result = {};
  const require = (id, done) => (done ? done(modules[id[0]]) : modules[id]);
  const define = (ids, factory) => {
    const module = { exports: {} };
    const value = factory(require, module.exports, module);
    Object.assign(result, { ids: ids.slice(3), value: value === undefined ? module.exports : value });
  };
  runInNewContext(code, { define });
  return result;
}

async function deployedModule(source, modules) {
  const root = shop({ 'web/js/a.ts': source });
  await deploy(root);
  return runAmd(published(root, `${SHOP}/js/a.js`), modules);
}

/** Where the first `needle` of a published file came from, by its source map. */
function origin(root, path, needle) {
  const lines = published(root, `${SHOP}/${path}`).split('\n');
  const line = lines.findIndex((text) => text.includes(needle));
  const map = new SourceMap(JSON.parse(published(root, `${SHOP}/${path}.map`)));
  const { originalSource, originalLine } = map.findEntry(line, lines[line].indexOf(needle));
  return `${originalSource}:${originalLine + 1}`;
}

describe('TypeScript components', () => {
  it('become AMD modules whose value is the default export', async () => {
    const source = `import $ from 'jquery'; import { twice } from './math.js'; import type { A } from './types';
      import 'domReady!'; export const label = 'a'; export default (count: number): string => $(twice(count));`;
    const { ids, value } = await deployedModule(source, {
      jquery: (text) => `<${text}>`,
      './math': { twice: (count) => count * 2 },
    });
    expect(ids).toEqual(['jquery', './math', 'domReady!']);
    expect([value(2), value.label]).toEqual(['<4>', 'a']);
  });

  it('export an object of their names, or nothing', async () => {
    expect((await deployedModule('export const one = 1;')).value.one).toBe(1);
    expect((await deployedModule('const one: number = 1;')).value).toBeUndefined();
  });

  it('may export a class that also has a named export called "name"', async () => {
    const { value } = await deployedModule("export const name = 'mine'; export default class {}");
    expect([typeof value, value.name]).toEqual(['function', 'mine']);
  });

  it('load import() only when it runs', async () => {
    const { ids, value } = await deployedModule("export default () => import('zoom');", { zoom: { level: 2 } });
    expect(ids).toEqual([]);
    expect(await value()).toMatchObject({ level: 2, default: { level: 2 } });
  });

  it("replace a module's JavaScript from a theme", async () => {
    const hello = moduleFiles('Acme_Hello', { 'view/frontend/web/js/a.js': 'plain' });
    const root = shop({ 'Acme_Hello/web/js/a.ts': "export default 'typed';" }, hello);
    expect(runAmd(await serveStatic(root, 'developer').text(`${SHOP}/Acme_Hello/js/a.js`)).value).toBe('typed');
  });
});

describe('minification', () => {
  it('keeps names, and maps back to the sources', async () => {
    const root = shop({
      'web/js/plain.js': "define([], function () {\n  // note\n  return 'plain';\n});",
      'web/js/typed.ts': "type A = 1;\n\n\nexport default 'typed!';",
      'web/js/library.min.js': 'var  untouched',
      'web/css/styles.scss': "@use 'part';\na { top: 0 }",
      'web/css/_part.scss': '\n\n.part { left: 0 }',
      'web/css/old.less': "@import '_bit';",
      'web/css/_bit.less': '\n.bit { left: 0 }',
    });
    await deploy(root);
    expect(published(root, `${SHOP}/js/plain.js`)).toBe(
      'define([],function(){return"plain"});\n//# sourceMappingURL=plain.js.map\n',
    );
    expect(published(root, `${SHOP}/js/library.min.js`)).toBe('var  untouched');
    expect(origin(root, 'js/plain.js', '"plain"')).toBe('source:///js/plain.js:3');
    expect(origin(root, 'js/typed.js', '"typed!"')).toBe('source:///js/typed.ts:4');
    expect(origin(root, 'css/styles.css', '.part')).toBe('source:///css/_part.scss:3');
    expect(origin(root, 'css/old.css', '.bit')).toBe('source:///css/_bit.less:2');
  });

  it('leaves the require calls that RequireJS searches for', async () => {
    const root = shop({ 'web/a.js': "define(function (require) { return require('jquery'); });" });
    await deploy(root);
    expect(published(root, `${SHOP}/a.js`)).toContain('require("jquery")');
  });
});

describe('requirejs-config.js', () => {
  it('wraps each source, weakest first', async () => {
    const root = createProject({
      'lib/web/requirejs-config.js': 'library',
      ...moduleFiles(
        'Acme_A',
        { 'view/frontend/requirejs-config.js': 'a_area', 'view/base/requirejs-config.js': 'a_base' },
        ['Acme_B'],
      ),
      ...moduleFiles('Acme_B', {
        'view/frontend/requirejs-config.js': '\uFEFFb',
        'view/adminhtml/requirejs-config.js': 'admin',
      }),
      ...themeFiles('Acme/base', null, { 'requirejs-config.js': 'parent', 'Acme_A/requirejs-config.js': 'parent_a' }),
      ...themeFiles('Acme/shop', 'Acme/base', { 'requirejs-config.js': 'child' }),
    });
    const parts = ['library', 'b', 'a_base', 'a_area', 'parent_a', 'parent', 'child'].map(
      (text) => `(function() {\n${text}\nrequire.config(config);\n})();\n`,
    );
    const merged = await serveStatic(root, 'developer').text(`${SHOP}/requirejs-config.js`);
    expect(merged).toBe(`(function(require){\n${parts.join('')}\n\n\n})(require);`);
  });
});

describe('syntax errors', () => {
  it('are all reported, each once, with file and line', async () => {
    const root = shop({
      'web/js/typed.ts': '\nconst a: = 1;',
      'web/js/plain.js': '\n\nvar = 1;',
      'requirejs-config.js': 'var config = {\n  a: 1\n  b: 2\n};',
    });
    const { ok, stderr } = await runDeploy(root, 'en_US', 'de_DE');
    expect(ok).toBe(false);
    expect(stderr.match(/^\S+(?= {2}error)/gm).sort()).toEqual([
      'app/design/frontend/Acme/shop/requirejs-config.js:3',
      `${SHOP_WEB}/js/plain.js:3:5`,
      `${SHOP_WEB}/js/typed.ts:2:10`,
    ]);
  });
});

describe('js-translation.json', () => {
  const translated = () =>
    shop(
      {
        'web/template/summary.html': `<b data-bind="i18n: 'Order Summary'"></b>`,
        'web/js/a.ts': "export default [$t('Same'), $t('10'), $t('(9)'), $t('Café')];",
        'i18n/nl_NL.csv': 'Order Summary,Besteloverzicht\nSame,Same\nUnused,Ongebruikt\n10,tien\n(9),negen\nCafé,Kroeg',
      },
      moduleFiles('Acme_Hello', { 'i18n/nl_NL.csv': 'Same,Zelfde\nOrder Summary,Overzicht' }),
    );

  it("holds the scripts' and templates' translated phrases, sorted", async () => {
    const root = translated();
    await deploy(root, 'en_US', 'nl_NL');
    expect(published(root, `${SHOP}/js-translation.json`)).toBe('[]');
    expect(published(root, 'frontend/Acme/shop/nl_NL/js-translation.json')).toBe(
      '{"(9)":"negen","10":"tien","Café":"Kroeg","Order Summary":"Besteloverzicht"}',
    );
  });

  it('is the same from one run as from a run for each locale', async () => {
    const [together, apart] = [translated(), translated()];
    await deploy(apart, 'nl_NL');
    expect((await deploy(apart, 'en_US')).version).toBe((await deploy(together, 'en_US', 'nl_NL')).version);
  });

  it.each([
    ["$t( 'A' )", 'A'],
    ['$.mage.__("A")', 'A'],
    ["jQuery.mage.__('It\\'s')", "It's"],
    ["_.i18n('A')", 'A'],
    ['$t(`A`)', 'A'],
    ['$t(\'A \' +\n  "B")', 'A B'],
    ["$t('\\u00e9')", 'é'],
    ["<!-- ko i18n: 'A' --><!-- /ko -->", 'A'],
    [`<b translate="'A'"></b>`, 'A'],
    [`<translate args="'A'"/>`, 'A'],
  ])('recognises %s', (text, phrase) => {
    expect(scriptPhrases(text)).toEqual([phrase]);
  });

  it('reads back any phrase that is written as a string literal', () => {
    const readsBack = (phrase) => {
      expect(scriptPhrases(`$t(${JSON.stringify(phrase)})`)).toEqual([phrase]);
    };
    fc.assert(fc.property(fc.string({ unit: 'binary-ascii' }), readsBack), { seed: 4 });
  });
});
