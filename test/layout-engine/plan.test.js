import { writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { LayoutEngine } from '../../src/layout-engine/layout-engine';
import { Project } from '../../src/project/project';
import { createProject, refusal, themeFiles } from '../support/project.js';
import { body, childNames, engineOf, inMain, LAYOUT, planOf, request, shop, withArguments } from './pages.js';

const steps = ({ history }) =>
  history.map(({ instruction, source }) => `${instruction} ${basename(source.file)}:${source.line}`);

describe('provenance', () => {
  const array = (items) => `<argument name="list" xsi:type="array">${items}</argument>`;
  const item = (name) => `<item name="${name}" xsi:type="string">x</item>`;
  const root = shop({
    first: inMain('<block name="a"/>'),
    second: inMain(withArguments('block', 'a', array(item('kept') + item('changed')))),
    third: body(
      withArguments('referenceBlock', 'a', array(`\n${item('changed')}`)),
      '<move element="a" destination="top"/>',
      '<referenceBlock name="a" remove="true"/>',
      '<referenceBlock name="a" remove="false">',
      '<action method="setX"/></referenceBlock>',
    ),
  });
  const node = engineOf(root)
    .plan(request(['first', 'second', 'third']))
    .nodes.get('a');

  test('a node remembers every instruction that touched it', () => {
    expect(node.source).toMatchObject({ file: join(root, LAYOUT, 'second.xml'), line: 2 });
    expect(steps(node)).toEqual([
      'declare first.xml:2',
      'redeclare second.xml:2',
      'reference third.xml:2',
      'move third.xml:4',
      'remove third.xml:5',
      'restore third.xml:6',
      'action third.xml:7',
    ]);
  });

  test('so does each argument and item', () => {
    const list = node.arguments.get('list');
    expect(steps(list)).toEqual(['argument second.xml:2', 'argument third.xml:2']);
    expect(steps(list.items.get('kept'))).toEqual(['argument second.xml:2']);
    expect(steps(list.items.get('changed'))).toEqual(['argument second.xml:2', 'argument third.xml:3']);
  });
});

describe('caching', () => {
  const page = inMain('<block name="a" ifconfig="a/b/c"/>', '<block name="b" aclResource="Acme_One::b"/>');

  test('handles without files, repeats, unlisted layouts and unasked settings share one plan', () => {
    const engine = engineOf(shop({ page }), { cacheSize: 1 });
    const plan = engine.plan(request());
    expect(engine.plan(request(['view_id_7', 'page', 'default']))).toBe(plan);
    expect(engine.plan(request(['page'], { pageLayout: 'unlisted' }))).toBe(plan);
    expect(engine.plan(request(['page'], { isSetFlag: (path) => path !== 'a/b/c' }))).toBe(plan);
  });

  test('each set of answers has its own plan', () => {
    const engine = engineOf(shop({ page }));
    const answers = [{}, { isSetFlag: () => true }, { isAllowed: () => true }];
    const plans = answers.map((answer) => engine.plan(request(['page'], answer)));
    expect(plans.map((plan) => childNames(plan))).toEqual([[], ['a'], ['b']]);
    for (const [index, answer] of answers.entries()) expect(engine.plan(request(['page'], answer))).toBe(plans[index]);
  });

  test('the cache is bounded, and a plan that is built again reads no file again', () => {
    const root = shop({ page: inMain('<block name="a"/>'), other: '<page/>' });
    const engine = engineOf(root, { cacheSize: 1 });
    const plan = engine.plan(request());
    engine.plan(request(['other']));
    writeFileSync(join(root, LAYOUT, 'page.xml'), '<page/>');
    expect(engine.plan(request())).not.toBe(plan);
    expect(childNames(engine.plan(request()))).toEqual(['a']);
  });

  test('a file is not parsed until a page needs it', () => {
    const root = shop({ page, other: '<page/>' });
    const engine = engineOf(root);
    engine.plan(request());
    writeFileSync(join(root, LAYOUT, 'other.xml'), inMain('<block name="late"/>'));
    expect(childNames(engine.plan(request(['other'])))).toEqual(['late']);
  });

  test('nothing in a plan can be changed', () => {
    const plan = planOf(inMain(withArguments('block', 'a', '<argument name="x" xsi:type="array"/>')));
    const node = plan.nodes.get('a');
    const changes = [
      () => plan.nodes.delete('a'),
      () => plan.output.pop(),
      () => plan.diagnostics.push({}),
      () => plan.head.meta.set('a', 'b'),
      () => node.history.pop(),
      () => node.arguments.get('x').items.set('a', 1),
      () => Object.assign(node, { display: false }),
    ];
    for (const change of changes) expect(change).toThrow(TypeError);
  });
});

describe('rules that no recorded case shows', () => {
  const argumentsOf = (xml) => planOf(inMain(withArguments('block', 'a', xml))).nodes.get('a').arguments;

  test('unnamed elements share one counter', () => {
    const plan = planOf(
      body('<block/>', '<referenceContainer name="main"><container><block/></container></referenceContainer>'),
    );
    const names = [...plan.nodes.values()].filter((node) => node.isAnonymous).map((node) => node.name);
    expect(names).toEqual(['schedule_block0', 'main_schedule_block1', 'main_schedule_block1_schedule_block2']);
  });

  test('an unnamed block makes the page uncacheable', () => {
    expect(planOf(inMain('<block cacheable="false"/>')).uncacheableBy).toMatchObject([{ source: { line: 2 } }]);
  });

  test.each([
    ['after="1"', 'axbc'],
    ['after="9"', 'abcx'],
    ['before="3"', 'axbc'],
    ['before="a" after="b"', 'abxc'],
  ])('%s', (position, order) => {
    const plan = planOf(inMain(`<block name="a"/><block name="b"/><block name="c"/><block name="x" ${position}/>`));
    expect(childNames(plan).join('')).toBe(order);
  });

  test('a move is read at the top level and in blocks, but not in containers', () => {
    const move = (name) => `<move element="${name}" destination="top"/>`;
    const blocks = `<block name="a"/><block name="b">${move('b')}</block><block name="c"/>${move('c')}`;
    const plan = planOf(inMain(blocks).replace('<body>', `${move('a')}<body>`));
    expect(childNames(plan, 'top')).toEqual(['a', 'b']);
  });

  test('parentless containers are output after root, and blocks are not', () => {
    const plan = planOf(body('<block name="a"/><container name="b"/>'));
    expect(plan.output.map((node) => node.name)).toEqual(['root', 'b']);
  });

  test('an empty layout attribute means no page layout', () => {
    expect(planOf('<page layout=""/>')).toMatchObject({ pageLayout: undefined, output: [] });
  });

  test('arguments that need module code are kept as written', () => {
    const values = argumentsOf(`
      <argument name="url" xsi:type="url" path="a/b"><param name="id">7</param></argument>
      <argument name="helper" xsi:type="helper" helper="\\A\\B\\Data::get"><param name="x">1</param></argument>
      <argument name="object" xsi:type="object" shared="false">A\\B\\Model</argument>
      <argument name="options" xsi:type="options" model="A\\B\\Source"/>
      <argument name="text" xsi:type="string" translate="true"><![CDATA[ <b> ]]></argument>`);
    expect(Object.fromEntries(values)).toMatchObject({
      url: { path: 'a/b', params: new Map([['id', '7']]) },
      helper: { className: 'A\\B\\Data', method: 'get', params: ['1'] },
      object: { className: 'A\\B\\Model', shared: false },
      options: { className: 'A\\B\\Source' },
      text: { value: '<b>', translate: true },
    });
  });

  test('the serviceUrl type that stock layouts use is a URL', () => {
    const values = argumentsOf('<argument name="a" xsi:type="serviceUrl" path="/products-render-info"/>');
    expect(values.get('a')).toMatchObject({ type: 'url', path: 'rest/V1/products-render-info' });
  });

  test('the sortOrder attribute sorts items', () => {
    const items = '<item name="a" xsi:type="null" sortOrder="20"/><item name="b" xsi:type="null" sortOrder="3"/>';
    const list = argumentsOf(`<argument name="l" xsi:type="array">${items}<item name="c" xsi:type="null"/></argument>`);
    expect([...list.get('l').items.keys()]).toEqual(['c', 'b', 'a']);
  });

  test.each([
    '<argument name="a">1</argument>',
    '<argument name="a" xsi:type="strnig">1</argument>',
    '<argument name="a" xsi:type="number"/>',
    '<argument name="a" xsi:type="array"><item name="b" xsi:type="boolean">yes</item></argument>',
  ])('%s is refused, even on a reference to nothing', async (xml) => {
    const found = await refusal(() => planOf(body(withArguments('referenceBlock', 'absent', xml))));
    expect(found).toMatchObject({ code: 'layout/bad-argument', line: 2 });
  });

  test('the base URL is substituted, only a bare stylesheet gets a media, and empty meta tags go', () => {
    const head = `<css src="{{baseUrl}}a.css" src_type="url"/><css src="b.css" order="1"/>
      <meta name="robots" content="NOINDEX"/><meta name="robots" content=""/>`;
    const engine = engineOf(shop({ page: `<page><head>${head}</head></page>` }), { baseUrl: '/a&b/' });
    const { assets, meta } = engine.plan(request()).head;
    expect(assets.map(({ src, attributes }) => [src, attributes])).toEqual([
      ['/a&b/a.css', { media: 'all' }],
      ['b.css', {}],
    ]);
    expect(meta.size).toBe(0);
  });

  test("a disabled module's files and theme folder are ignored", () => {
    const root = shop(
      { page: inMain('<block name="a"/>') },
      {
        'app/etc/config.json': '{ "modules": { "Acme_One": false } }',
        ...themeFiles('Acme/shop', undefined, { 'Acme_One/layout/override/base/page.xml': '<page/>' }),
      },
    );
    expect(engineOf(root).files.handles.size).toBe(0);
  });
});

test('the base layer comes first, and a theme overrides it as Magento_Theme', () => {
  const override = 'Magento_Theme/page_layout/override/base/1column.xml';
  const files = { [override]: '<layout><container name="root"><container name="own"/></container></layout>' };
  const project = new Project(createProject(themeFiles('Acme/shop', undefined, files)));
  const engine = new LayoutEngine(project, project.theme('frontend', 'Acme/shop'));
  expect(engine.files.handles.get('default')[0]).toBe(join(project.baseLayer.layout, 'frontend/layout/default.xml'));
  expect(childNames(engine.plan({ handles: [], pageLayout: '1column', isSetFlag: () => false }), 'root')).toEqual([
    'own',
  ]);
});
