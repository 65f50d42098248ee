import { existsSync, readFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { idsInMarkup } from '../../src/static-deploy/bundles/scan-markup';
import { createProject, writeFiles } from '../support/project.js';
import { serveShop } from '../support/shop.js';
import { deploy, labFiles, must, pageFiles, webFiles } from './support.js';

test.each([
  [`<p data-mage-init='{"tabs": {"loader": {"a": 1}}, "b": {}}'>`, ['tabs', 'b']],
  [`<p data-mage-init='{"a": {"x": {{ x | json }}, "y": "{{ y }}"}, "b": {{ {"c": 1} | json }}}'>`, ['a', 'b']],
  [`<p data-mage-init="{{ { tabs: { active: 1 }, 'b': {} } | json }}">`, ['tabs', 'b']],
  [`<p{{ { 'data-mage-init': { a: {} } | json } | attributes }}>`, ['a']],
  [`<p data-mage-init='{ {% if x %}"a": {}{% else %}"b": {}{% endif %} }'>`, ['a', 'b']],
  [`<p data-mage-init="{&quot;a&quot;: {}}">`, ['a']],
  [`<script type="text/x-magento-init">{"#p{{ id }}": {"a": {"b": {}}}, "*": {"c": {}}}</script>`, ['a', 'c']],
  [`<script>requirejs([\n'a', "domReady!"\n], () => {})</script>`, ['a', 'domReady!']],
  [`{# require(['a']) #}<!-- <p data-mage-init='{"b": {}}'> -->`, []],
])('finds the ids in %s', (markup, ids) => {
  expect(idsInMarkup(markup)).toEqual(ids);
});

const init = (name) => `<p data-mage-init='{"Acme_Lab/js/${name}": {}}'></p>`;
const layout = (body) => `<page><body><referenceContainer name="content">${body}</referenceContainer></body></page>`;
const plain = ['included', 'extended', 'classy', 'special', 'everywhere', 'lazy', 'off', 'needed', 'unused'];

const files = labFiles({
  ...webFiles({
    ...Object.fromEntries(plain.map((name) => [`js/${name}.js`, `define(() => () => '${name}');`])),
    'js/main.js': `define(['./needed', './global', 'require'], (needed, _, require) => () => {
      require(['./lazy']);
      throw new Error('landmark');
    });`,
    'js/global.js': 'var leaked = 1;',
  }),
  ...pageFiles('page', `{% extends 'Acme_Lab::base.phtml' %}{% block main %}${init('main')}{% endblock %}`, {
    inBlock: `<block name="classy" class="Acme\\Lab\\Block\\Child"/>
      <block name="off" template="Acme_Lab::off.phtml" ifconfig="lab/is/on"/>`,
  }),
  'Block/Child.js': "import Base from './Base'; export default class Child extends Base {}",
  'Block/Base.js':
    "import { Template } from 'vitrine'; export default class Base extends Template { template = 'Acme_Lab::classy.phtml'; }",
  'view/frontend/templates/base.njk': `${init('extended')}{% block main %}{% endblock %}{% include 'Acme_Lab::included.phtml' %}`,
  ...Object.fromEntries(
    ['included', 'classy', 'special', 'everywhere', 'off'].map((name) => [
      `view/frontend/templates/${name}.njk`,
      init(name),
    ]),
  ),
  'view/frontend/layout/default.xml': layout('<block name="everywhere" template="Acme_Lab::everywhere.phtml"/>'),
  'view/frontend/layout/lab_page_index_type_special.xml': layout(
    '<block name="s" template="Acme_Lab::special.phtml"/>',
  ),
});

const PACKAGE = 'pub/static/frontend/Vitrine/atelier';
const read = (root, path, locale = 'en_US') => readFileSync(join(root, PACKAGE, locale, path), 'utf8');
const versionOf = (root) => readFileSync(join(root, 'pub/static/deployed_version.txt'), 'utf8');
const ownNames = (paths) => paths.flatMap((path) => /^Acme_Lab\/js\/(\w+)/.exec(path)?.[1] ?? []);

describe('a deploy', () => {
  let root;
  let index;
  const pageOf = (handle) => index.pages.find(({ handles }) => handles.includes(handle));
  beforeAll(async () => {
    root = createProject(files);
    await Promise.all([must(root, 'init'), deploy(root, 'en_US', 'de_DE')]);
    index = JSON.parse(read(root, 'js/bundle/index.json'));
  });

  test('bundles what each page type names, and nothing lazy, global, switched off or unused', () => {
    const page = ['classy', 'extended', 'included', 'main', 'needed'];
    expect(ownNames(index.shared)).toEqual(['everywhere']);
    expect(ownNames(pageOf('lab_page_index').files)).toEqual(page);
    expect(ownNames(pageOf('lab_page_index_type_special').files)).toEqual([...page, 'special']);
  });

  test('gives all locales the same bundles', () => {
    expect(read(root, 'js/bundle/shared.js', 'de_DE')).toBe(read(root, 'js/bundle/shared.js'));
  });

  test('maps bundled code back to its source', () => {
    const { path } = pageOf('lab_page_index');
    const lines = read(root, path).split('\n');
    const line = lines.findIndex((text) => text.includes('landmark'));
    const entry = new SourceMap(JSON.parse(read(root, `${path}.map`))).findEntry(line, lines[line].indexOf('landmark'));
    expect([entry.originalSource, entry.originalLine]).toEqual(['source:///Acme_Lab/js/main.js', 2]);
  });

  test('links a page to its bundle and the shared one, deferred and with integrity', async () => {
    const { $ } = await (await serveShop(root, { mode: 'production' })).visitor().get('/lab/page');
    const scripts = $('script[src][defer][integrity]').toArray();
    expect(scripts.map(({ attribs }) => attribs.src.split('/').at(-1))).toEqual([
      'page-lab_page_index.js',
      'shared.js',
    ]);
  });

  test('depends on the sources alone, follows edits, and honours the flags', async () => {
    const other = createProject(files);
    const bundle = () => read(other, pageOf('lab_page_index').path);
    await deploy(other, 'en_US', 'de_DE');
    expect(versionOf(other)).toBe(versionOf(root));

    writeFiles(other, { 'app/code/Acme/Lab/view/frontend/templates/included.njk': init('unused') });
    await deploy(other, '--no-javascript');
    expect(bundle()).not.toContain('unused');
    await deploy(other);
    expect(bundle()).toContain('unused');
    await deploy(other, '--no-js-bundle');
    expect(existsSync(join(other, PACKAGE, 'en_US/js/bundle/index.json'))).toBe(false);
  });
});
