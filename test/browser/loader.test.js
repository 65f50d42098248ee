import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { inBothModes, labFiles, PATIENT, pageFiles, webFiles } from './support.js';

const appending = (word, dependencies = []) =>
  `define(${JSON.stringify(dependencies)}, () => (target) => ({ ...target, trail: target.trail + ' ${word}' }));`;

const files = labFiles({
  'view/frontend/requirejs-config.js': `var config = {
    deps: ['Acme_Lab/js/everywhere'],
    map: { '*': { labPlugin: 'Acme_Lab/js/plugin', labTarget: 'Acme_Lab/js/target' } },
    paths: { legacy: 'Acme_Lab/js/legacy' },
    shim: { legacy: { deps: ['jquery'], exports: 'Legacy' } },
    config: {
      'Acme_Lab/js/target': { word: 'target' },
      mixins: {
        'Acme_Lab/js/target': { 'Acme_Lab/js/first': true, 'Acme_Lab/js/off': true, 'Acme_Lab/js/second': true },
        labTarget: { 'Acme_Lab/js/off': true },
        'Acme_Lab/js/typed': { 'Acme_Lab/js/throwing-mixin': true, 'Acme_Lab/js/first': true },
        'Acme_Lab/js/circular': { 'Acme_Lab/js/circular-mixin': true },
        'Magento_Customer/js/customer-data': { 'Acme_Lab/js/data-mixin': true },
      },
    },
  };`,
  ...webFiles({
    'js/everywhere.js': 'window.everywhere = true;',
    'js/function.js': 'define(() => (config, element) => log(["function", config, element && element.id]));',
    'js/object.js': 'define({ "Acme_Lab/js/object": (config, element) => log(["object", config, element.id]) });',
    'js/plugin.js':
      'define(["jquery"], ($) => { $.fn.labPlugin = function (c) { log(["plugin", c, this[0].id]); }; });',
    'js/defaults.js': 'define(() => (config, element) => ({ from: element.id }));',
    'js/throwing.js': 'define(() => () => { throw new Error("at start"); });',
    'js/unloadable.js': 'define(["jquery"], () => { throw new Error("at load"); });',
    'js/legacy.js': 'var Legacy = { hasJquery: Boolean(window.jQuery) };',
    'js/target.js':
      'define(["module"], (module) => { window.hasRun = true; return { trail: module.config().word }; });',
    'js/relative.js': 'define(function (require) { return require("./target"); });',
    'js/typed.ts': 'export const trail: string = "typed";',
    'js/first.js': appending('first'),
    'js/second.js':
      'define(() => { const late = window.hasRun; return (t) => ({ trail: t.trail + " second " + late }); });',
    'js/off.js': appending('off'),
    'js/throwing-mixin.js': 'define(() => () => { throw new Error("no"); });',
    'js/circular.js': 'define({ trail: "circular" });',
    'js/circular-mixin.js': appending('mixed', ['./circular']),
    'js/data-mixin.js': 'define(() => (data) => Object.assign(data, { mixed: (data.mixed ?? 0) + 1 }));',
    'note.txt': 'Grüße',
  }),
  ...pageFiles(
    'init',
    `<p id="a" data-mage-init='{"Acme_Lab/js/function": {"deep": {"x": 1, "y": 1} } }'></p>
    <p id="b" data-mage-init='{{ {"Acme_Lab/js/object": {"mixins": ["Acme_Lab/js/defaults"]} } | json }}'></p>
    <p id="c" data-mage-init='{"labPlugin": {"n": {{ 1 + 2 }} } }'></p>
    <script type="text/x-magento-init">
      {"#a": {"Acme_Lab/js/function": {"deep": {"y": 2} } }, "#absent": {"Acme_Lab/js/function": {} },
       "*": {"Acme_Lab/js/function": {"all": true} } }
    </script>`,
  ),
  ...pageFiles(
    'faults',
    `<p id="json" data-mage-init='{"Acme_Lab/js/function": '></p>
    <div id="holder"><script type="text/x-magento-init">{"*": oops}</script></div>
    <div id="selector"><script type="text/x-magento-init">{"p[": {}, "#fine": {"Acme_Lab/js/function": {} } }</script></div>
    <p id="start" data-mage-init='{"Acme_Lab/js/throwing": {}, "Acme_Lab/js/function": {} }'></p>
    <p id="load" data-mage-init='{"Acme_Lab/js/unloadable": {} }'></p>
    <p id="missing" data-mage-init='{"Acme_Lab/js/absent": {} }'></p>
    <p id="shape" data-mage-init='{"Acme_Lab/js/circular": {} }'></p>
    <p id="fine"></p>`,
  ),
  ...pageFiles(
    'inline',
    `<script>
      require.config({ map: { '*': { note: 'text!Acme_Lab/note.txt' } } });
      define('inline', ['legacy'], (legacy) => legacy);
      require(['inline', 'text!Acme_Lab/note.txt', 'domReady!'], (legacy, note, ready) =>
        log([legacy, note, ready === document, window.everywhere]));
    </script>`,
  ),
  ...pageFiles(
    'mixins',
    `<script>
      require(['Magento_Customer/js/customer-data', 'labTarget', 'Acme_Lab/js/target', 'Acme_Lab/js/relative'],
        (data, ...targets) => log([data.mixed, new Set(targets).size, targets[0].trail]));
    </script>`,
    { container: 'after.body.start' },
  ),
});
files['app/code/Acme/Later/etc/module.xml'] =
  '<config><module name="Acme_Later"><sequence><module name="Acme_Lab"/></sequence></module></config>';
files['app/code/Acme/Later/view/frontend/requirejs-config.js'] =
  "var config = { config: { mixins: { 'Acme_Lab/js/target': { 'Acme_Lab/js/off': false } } } };";

const MIXED = [[1, 1, 'target first second true']];
const delaying = (pattern) => (page) => page.route(pattern, (route) => setTimeout(500).then(() => route.continue()));

inBothModes(files, ({ open, isDeployed }) => {
  test('starts each kind of export once, with scripts merged into attributes', async () => {
    const page = await open('/lab/init');
    expect((await page.logged(4)).map((entry) => JSON.stringify(entry)).sort()).toEqual([
      '["function",{"all":true},false]',
      '["function",{"deep":{"x":1,"y":2}},"a"]',
      '["object",{"from":"b"},"b"]',
      '["plugin",{"n":3},"c"]',
    ]);
    expect(page.errors).toEqual([]);
    if (isDeployed) expect(page.requested(/\.js/)).toHaveLength(2);
    expect(page.requested(/underscore|modal/)).toEqual([]);
  });

  test('contentUpdated starts only what is new', async () => {
    const page = await open('/lab/init');
    await page.logged(4);
    await page.amd(['jquery'], ($) => {
      $('<p id="new">')
        .attr('data-mage-init', '{"Acme_Lab/js/function": {}}')
        .appendTo('main')
        .trigger('contentUpdated');
    });
    expect((await page.logged(5)).slice(4)).toEqual([['function', {}, 'new']]);
  });

  test('a fault names its element and stops no other component', async () => {
    const page = await open('/lab/faults');
    expect((await page.logged(2)).map((entry) => entry[2]).sort()).toEqual(['fine', 'start']);
    for (const pattern of [
      /Bad JSON in the data-mage-init of <p#json>/,
      /Bad JSON \(\{"\*": oops\}\) .* <div#holder>/,
      /Bad entry "p\[" .* <div#selector>/,
      /"Acme_Lab\/js\/throwing" failed on <p#start>: Error: at start/,
      /"Acme_Lab\/js\/unloadable" failed on <p#load>: Error: at load/,
      /"Acme_Lab\/js\/absent" failed on <p#missing>/,
      /failed on <p#shape>: TypeError: It must export a function/,
    ]) {
      await expect.poll(() => page.errors.join('\n'), PATIENT).toMatch(pattern);
    }
  });

  test('inline scripts can configure, define and require, with shims and plugins', async () => {
    const page = await open('/lab/inline');
    const [[legacy, note, isReady]] = await page.logged(1);
    expect([legacy, note, isReady]).toEqual([{ hasJquery: true }, 'Grüße', true]);
    await page.waitForFunction(() => window.everywhere);
    expect(await page.locator('script[src]:not([defer], [async])').count()).toBe(0);
    expect(page.errors).toEqual([]);
  });

  test('a require at the top of the body gets mixed modules: once, in order, by any name', async () => {
    const page = await open('/lab/mixins');
    expect(await page.logged(1)).toEqual(MIXED);
    expect(page.requested(/js\/(target|first|second)\.js/)).toHaveLength(isDeployed ? 0 : 3);
    expect(page.errors).toEqual([]);
  });

  test.each([
    ['the configuration', /bundle\/(loader|shared)\.js/],
    ['the target', /js\/target\.js|bundle\/page-/],
    ['the first mixin', /js\/first\.js|bundle\/page-/],
  ])('mixins apply when %s arrives late', async (_, pattern) => {
    const page = await open('/lab/mixins', delaying(pattern));
    expect(await page.logged(1)).toEqual(MIXED);
    expect(page.requested(pattern)).toHaveLength(1);
  });

  test('what no bundle brought loads on demand, with its mixins', async () => {
    const page = await open('/lab/mixins', (tab) => tab.route(/bundle\/page-/, (route) => route.abort()));
    expect(await page.logged(1)).toEqual(MIXED);
    expect(page.requested(/js\/target\.js/)).toHaveLength(1);
  });

  test('a mixin may depend on its target, and one that throws is left out', async () => {
    const page = await open('/lab/init');
    const trails = await page.amd(['Acme_Lab/js/circular', 'Acme_Lab/js/typed'], (...all) =>
      all.map((one) => one.trail),
    );
    expect(trails).toEqual(['circular mixed', 'typed first']);
    expect(page.errors).toEqual([
      expect.stringContaining('"Acme_Lab/js/throwing-mixin" of "Acme_Lab/js/typed" failed'),
    ]);
  });
});
