import { describe, expect, it } from 'vitest';
import { renderBlocks } from '../support/framework.js';
import { themeFiles } from '../support/project.js';

const TEXT = 'Magento\\Framework\\View\\Element\\Text';
const text = (name, value, more = '') =>
  `<block name="${name}" class="${TEXT}" ${more}><arguments><argument name="text" xsi:type="string">${value}</argument></arguments></block>`;
const template = (name, source) => ({ [`view/frontend/templates/${name}.njk`]: source });
const blockClass = (name, body) => ({
  [`Block/${name}.ts`]: `import { Template } from 'vitrine';\nexport default class ${name} extends Template {\n${body}\n}`,
});

describe('rendering', () => {
  it('renders children by alias, all together, by group and by name', async () => {
    const { content } = await renderBlocks(
      `<block name="p" template="Acme_Hello::p.phtml">${text('a', 'A', 'as="first"')}${text('b', 'B', 'group="tabs"')}</block>`,
      template(
        'p',
        `{{ block.getChildHtml('first') }}|{{ block.getChildHtml() }}|{{ block.getGroupChildNames('tabs') | join }}|{{ block.getBlockHtml('b') }}{{ block.getChildHtml('absent') }}`,
      ),
    );
    expect(content).toBe('A|AB|b|B');
  });

  it('passes variables through a renderer list and containers to every descendant', async () => {
    const { content } = await renderBlocks(
      `<block name="p" template="Acme_Hello::p.phtml">
        <block name="list" class="Magento\\Framework\\View\\Element\\RendererList" as="list">
          <block name="d" as="default" template="Acme_Hello::default.phtml"/>
          <block name="s" as="special" template="Acme_Hello::special.phtml">
            <container name="box" htmlTag="p"><block name="inner" template="Acme_Hello::default.phtml"/></container>
          </block>
        </block>
      </block>`,
      {
        ...template(
          'p',
          `{% for type in ['plain', 'special'] %}{{ block.getChildBlock('list').renderAs(type, { item: type }) }}{% endfor %}{{ item }}`,
        ),
        ...template('default', '[{{ item }}]'),
        ...template('special', '*{{ block.getChildHtml() }}'),
      },
    );
    expect(content).toBe('[plain]*<p>[special]</p>');
  });

  it('starts every load before any finishes, renders after all, and skips hidden blocks', async () => {
    const { content } = await renderBlocks(
      `<block name="a" class="Acme\\Hello\\Block\\Slow" template="log.phtml"/><block name="b" class="Acme\\Hello\\Block\\Slow"/>
       <container name="hidden"><block name="c" class="Acme\\Hello\\Block\\Slow"/></container>
       <referenceContainer name="hidden" display="false"/>`,
      {
        ...blockClass(
          'Slow',
          `log = this.request.once('log', () => []);
          async load() { this.log.push('start ' + this.name); await new Promise(setImmediate); this.log.push('end ' + this.name); }`,
        ),
        ...template('log', `{{ block.log | join(', ') }}`),
      },
    );
    expect(content).toBe('start a, start b, end a, end b');
  });

  it('evaluates every argument type', async () => {
    const { content, diagnostics } = await renderBlocks(
      `<block name="a" template="Acme_Hello::a.phtml"><arguments>
        <argument name="page_title" xsi:type="string" translate="true">Hello</argument>
        <argument name="on" xsi:type="boolean">true</argument>
        <argument name="size" xsi:type="number">2</argument>
        <argument name="nothing" xsi:type="null"/>
        <argument name="list" xsi:type="array"><item name="0" xsi:type="string">x</item></argument>
        <argument name="link" xsi:type="url" path="hello/post/view"><param name="id">7</param></argument>
        <argument name="sum" xsi:type="helper" helper="Acme\\Hello\\Helper\\Data::join"><param name="a">1</param><param name="b">2</param></argument>
        <argument name="choices" xsi:type="options" model="Acme\\Hello\\Helper\\Data"/>
        <argument name="view_model" xsi:type="object">Acme\\Hello\\ViewModel\\Path</argument>
      </arguments></block>`,
      {
        'i18n/en_US.csv': 'Hello,Howdy',
        'Helper/Data.ts': `export default class { join(a, b) { return a + b; } async toOptionArray() { return [{ value: 1, label: 'One' }]; } }`,
        'ViewModel/Path.ts': `import { ViewModel } from 'vitrine'; export default class extends ViewModel { async load() { this.path = this.request.path; } }`,
        ...template(
          'a',
          `{% set d = block.data %}<script>{{ [block.getPageTitle(), d.on, d.size, d.nothing, d.list, d.link, d.sum, d.choices, block.getViewModel().path, block.hasOther()] | json }}</script>`,
        ),
      },
    );
    expect(diagnostics).toEqual([]);
    expect(JSON.parse(content.replace(/<\/?script>/g, ''))).toEqual([
      'Howdy',
      true,
      '2',
      null,
      ['x'],
      '/hello/post/view/id/7/',
      '12',
      [{ value: 1, label: 'One' }],
      'hello',
      false,
    ]);
  });

  it('gives each request its own arguments', async () => {
    const { shop } = await renderBlocks(
      `<block name="a" template="Acme_Hello::a.phtml"><arguments><argument name="list" xsi:type="array"/></arguments></block>`,
      template('a', `<b>{{ block.data.list.push(1) }}</b>`),
    );
    expect((await shop.visitor().get('/hello')).$('b').text()).toBe('1');
  });

  it('keeps translations as text and fills each placeholder once', async () => {
    const { content } = await renderBlocks(`<block name="a" template="Acme_Hello::a.phtml"/>`, {
      'i18n/en_US.csv': '"See %1 and %2","<i>%2</i> & %1"',
      ...template(
        'a',
        `{% set link %}<a>x</a>{% endset %}{{ __('See %1 and %2', link, '<%1') }}|{{ __('%1 %10', 'a') }}|{{ __('%name!', { name: '<' }) }}`,
      ),
    });
    expect(content).toBe('&lt;i&gt;&lt;%1&lt;/i&gt; &amp; <a>x</a>|a %10|&lt;!');
  });

  it('prints the head and body instructions', async () => {
    const head = `<page><head><title>A &amp; B</title><meta name="og:type" content="site"/><css src="css/a.css"/>
      <script src="Acme_Hello::js/a.js" defer="defer"/><font src="fonts/a.woff2"/></head>
      <body><attribute name="class" value="mine"/><attribute name="id" value="top"/></body></page>`;
    const { $ } = await renderBlocks('', { 'view/frontend/layout/default.xml': head });
    const base = '/static/frontend/Acme/shop/en_US';
    expect($('title').text()).toBe('A & B');
    expect($('meta[property="og:type"]').attr('content')).toBe('site');
    expect($('link[rel=stylesheet]').attr()).toEqual({ rel: 'stylesheet', media: 'all', href: `${base}/css/a.css` });
    expect($('script').attr()).toEqual({ src: `${base}/Acme_Hello/js/a.js`, defer: 'defer' });
    expect($('link[as=font]').attr('rel')).toBe('preload');
    expect($('body').attr()).toEqual({ id: 'top', class: 'mine hello-index-index page-layout-1column' });
  });
});

describe('a theme template that extends its own id', () => {
  const override = (body) => ({ 'Acme_Hello/templates/a.njk': `{% extends 'Acme_Hello::a.phtml' %}\n${body}` });
  const render = (shopBody) =>
    renderBlocks(
      `<block name="a" template="Acme_Hello::a.phtml"/>`,
      template('a', '{% block one %}1{% endblock %}-{% block two %}2{% endblock %}'),
      {
        files: {
          ...themeFiles('Acme/base', undefined, override('{% block two %}base{{ super() }}{% endblock %}')),
          ...themeFiles('Acme/shop', 'Acme/base', override(shopBody)),
        },
      },
    );

  it('replaces one block and inherits the rest through the chain', async () => {
    expect((await render('{% block two %}shop{{ super() }}{% endblock %}')).content).toBe('1-shopbase2');
  });

  it('hears about a block that the original lacks', async () => {
    const { content, diagnostics } = await render('{% block twoo %}x{% endblock %}');
    expect(content).toBe('1-base2');
    expect(diagnostics).toMatchObject([{ code: 'template/unknown-block', line: 2, remedy: 'Did you mean "two"?' }]);
  });
});

describe('a failing block', () => {
  const CLASS = 'class="Acme\\Hello\\Block\\Bad"';
  const TEMPLATE = 'template="Acme_Hello::bad.phtml"';
  const LAYOUT = 'view/frontend/layout/hello_index_index.xml:2';

  it.each([
    [
      'load() rejects',
      CLASS,
      blockClass('Bad', 'count: number = 1;\nasync load() { throw new Error("boom"); }'),
      'Block/Bad.ts:4',
      'throw new Error("boom")',
    ],
    ['its field throws', CLASS, blockClass('Bad', 'x = JSON.parse("{");'), 'Block/Bad.ts:3', 'JSON.parse'],
    ['its class has a syntax error', CLASS, blockClass('Bad', 'load( {'), 'Block/Bad.ts:4', 'code/syntax'],
    [
      'its class imports nothing real',
      CLASS,
      { 'Block/Bad.ts': '\nimport x from "./nope";\nexport default x;' },
      'Block/Bad.ts:2',
      './nope',
    ],
    ['its class is only PHP', CLASS, { 'Block/Bad.php': '<?php' }, LAYOUT, 'Port app/code/Acme/Hello/Block/Bad.php'],
    ['its class is no block', CLASS, { 'Block/Bad.ts': 'export default class {}' }, LAYOUT, 'not a block class'],
    [
      'its template throws',
      TEMPLATE,
      template('bad', 'ok\n{{ block.nope() }}'),
      'templates/bad.njk:2',
      '{{ block.nope() }}',
    ],
    [
      'its template is missing',
      TEMPLATE,
      template('Bad', ''),
      LAYOUT,
      'Did you mean app/code/Acme/Hello/view/frontend/templates/Bad.njk',
    ],
    ['its template is only PHP', TEMPLATE, { 'view/frontend/templates/bad.phtml': '' }, LAYOUT, 'exists only as PHP'],
    ['it renders itself', TEMPLATE, template('bad', '{{ block.toHtml() }}{{ block.toHtml() }}'), LAYOUT, '100 levels'],
  ])('shows a developer where, when %s', async (_case, attributes, files, place, detail) => {
    const { $, status, diagnostics } = await renderBlocks(
      `<block name="bad" ${attributes}/>${text('next', 'still here')}`,
      files,
    );
    expect(status).toBe(200);
    expect($('.vitrine-diagnostic strong').first().text()).toContain(place);
    expect($('.vitrine-diagnostic').first().text()).toContain(detail);
    expect($('main').text()).toContain('still here');
    expect(diagnostics[0].message).toContain('The block "bad" failed.');
  });

  it('fails when an object argument is not a view model', async () => {
    const { diagnostics } = await renderBlocks(
      `<block name="a"><arguments>\n<argument name="m" xsi:type="object">Acme\\Hello\\Model\\Plain</argument></arguments></block>`,
      { 'Model/Plain.ts': 'export default class {}' },
    );
    expect(diagnostics).toMatchObject([{ code: 'layout/not-a-view-model', line: 3 }]);
  });
});
