import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { RULES } from '../../src/check/checks';
import { findingsOf, MODULE, page, THEME } from './support';

const DEFAULT = 'Acme_Hello/layout/default.xml';
const layout = (...lines) => ({ theme: { [DEFAULT]: page(...lines) } });
const inContent = (line) => layout('<referenceContainer name="content">', line, '</referenceContainer>');
const template = (text, more) => ({ theme: { 'Acme_Hello/templates/logo.njk': text }, ...more });
const head = (line) => ({ theme: { [DEFAULT]: `<page><head>\n${line}\n</head></page>` } });
const config = (text) => ({ theme: { 'requirejs-config.js': `var config = {\n${text}\n};` } });
const component = (id) =>
  layout(
    '<referenceBlock name="logo"><arguments><argument name="jsLayout" xsi:type="array">',
    `<item name="component" xsi:type="string">${id}</item>`,
    '</argument></arguments></referenceBlock>',
  );
const CHECKOUT = { 'app/etc/config.php': "<?php return ['modules' => ['Acme_Hello' => 1]];" };

describe('one mistake gives one finding, with its line and a way out', () => {
  // biome-ignore format: a table
  test.each([
    ['error xml/malformed 3', layout('<block name="a">'), 'Close <block> from line 2'],
    ['error xml/malformed 1', { module: { 'etc/events.xml': '<config>a & b</config>' } }, '&amp;'],
    ['warning layout/unknown-attribute 2', layout('<referenceBlock name="logo" after="-"/>'), '<move element="logo"'],
    ['warning layout/misplaced-element 2', layout('<referenceblock name="logo"/>'), '"referenceBlock"'],
    ['warning layout/unknown-reference 2', layout('<referenceContainer name="contnet"/>'), `"content" (${MODULE}/view/frontend/layout/default.xml:4)`],
    ['warning layout/unknown-reference 2', layout('<referenceBlock name="brand"/>'), 'only its alias'],
    ['warning layout/unknown-destination 2', layout('<move element="header" destination="contents"/>'), '"content"'],
    ['warning layout/unknown-sibling 3', inContent('<block name="a" after="lgo"/>'), '"logo"'],
    ['warning layout/not-a-sibling 3', inContent('<block name="a" before="logo"/>'), 'in "content", while "logo" is in "header"'],
    ['warning layout/redeclared 3', inContent('<block name="logo"/>'), 'drops its attributes "template"'],
    ['warning layout/redeclared 3', inContent('<block name="logo" template="Acme_Hello::logo.phtml"/>'), 'another parent'],
    ['error layout/move-into-itself 2', layout('<move element="root" destination="header"/>'), 'lies inside it'],
    ['error layout/uncacheable-default 3', inContent('<block name="a" cacheable="false"/>'), 'customer-data'],
    ['warning layout/misnamed-handle 1', { theme: { 'Acme_Hello/layout/acme_hello_post_veiw.xml': page() } }, '"acme_hello_post_view"'],
    ['warning layout/misnamed-handle 1', { module: { 'Block/Key.ts': "'acme_hello_' + id", 'view/frontend/layout/acme_hello_post_veiw.xml': page() } }, '"acme_hello_post_view"'],
    ['warning layout/misnamed-handle 1', { theme: { 'Acme_Hello/layout/Default.xml': page() } }, '"default"'],
    ['warning layout/misnamed-handle 1', { module: { 'view/frontend/layout/hello_index_index.xml': page() } }, '"acme_hello_index_index"'],
    ['warning layout/misnamed-handle 1', { module: { 'view/frontend/layout/acme-hello-index.xml': page() } }, '"acme_hello_index_index"'],
    ['info layout/unused-handle 1', { module: { 'view/frontend/layout/wishlist_index_index.xml': page() } }, 'no effect'],
    ['warning layout/stray-file 1', { module: { 'view/frontend/layouts/default.xml': page() } }, 'view/frontend/layout/'],
    ['error class/unknown 3', inContent('<block class="Acme\\Hello\\Block\\GreeTing"/>'), `(${MODULE}/Block/Greeting.ts)? Letter case`],
    ['error class/unknown 3', inContent('<block class="Acme\\Helo\\Block\\Greeting"/>'), '"Acme\\Hello\\Block\\Greeting"'],
    ['error class/unknown 2', { module: { 'etc/events.xml': '<config><event name="a">\n<observer name="b" instance="Acme\\Hello\\Observer\\B"/></event></config>' } }, 'Observer/B.ts'],
    ['error class/php-only 3', { ...inContent('<block class="Acme\\Hello\\Block\\Old"/>'), module: { 'Block/Old.php': '' } }, 'Port'],
    ['error template/missing 3', inContent('<block template="Acme_Hello::Logo.phtml"/>'), 'logo.njk)? Letter case'],
    ['error template/missing 3', inContent('<block class="Acme\\Hello\\Block\\Greeting" template="lgo.phtml"/>'), '"Acme_Hello::logo.phtml"'],
    ['error template/missing 3', inContent('<block template="Acme_Hello::../../x.phtml"/>'), 'no template'],
    ['error template/missing 2', template("\n{% include 'Acme_Hello::part.phtml' %}"), 'theme:resolve'],
    ['error template/missing 2', { module: { 'Block/Greeting.ts': "// 'Acme_Hello::old.phtml'\ntemplate = 'Acme_Hello::lgo.phtml';" } }, 'logo.njk'],
    ['warning template/missing 2', layout('<block name="a" template="Acme_Hello::a.phtml"/>', '<referenceBlock name="a" remove="true"/>'), 'No known page'],
    ['error template/php-only 3', { ...inContent('<block template="Acme_Hello::old.phtml"/>'), module: { 'view/frontend/templates/old.phtml': '' } }, 'old.njk'],
    ['error static/missing 2', head('<script src="Acme_Hello::js/Greeter.js"/>'), 'greeter.js)? Letter case'],
    ['error static/missing 2', head('<css src="https://cdn.example/a.css"/>'), 'src_type="url"'],
    ['error static/missing 2', template('\n<img src="{{ staticUrl(\'images/a.svg\') }}">'), 'images/a.svg'],
    ['error template/syntax 2', template('\n{% if a %}'), ''],
    ['error template/syntax 1', template('{{ a | uper }}'), '"upper"'],
    ['warning template/risky-safe 2', template('\n{{ product.name | safe }}'), 'vitrine-ignore'],
    ['warning template/unknown-block 2', template("{% extends 'Acme_Hello::logo.phtml' %}\n{% block imgae %}{% endblock %}"), '"image"'],
    ['error script/invalid-init 3', template('<p data-mage-init=\'{\n"greeter": {\n"a": 1,\n}}\'>'), 'comma after the last'],
    ['error script/invalid-init 1', template('<p data-mage-init="{\'greeter\': {}}">'), 'double quotes'],
    ['error script/invalid-init 2', template('<script type="text/x-magento-init">\n{"*": {"greeter": {"a": {{ a | json }} "b": 1}}}</script>'), 'comma expected'],
    ['error script/invalid-init 1', template('<script type="text/x-magento-init">{"*": "greeter"}</script>'), 'wrong shape'],
    ['error script/missing-module 2', template('\n<p data-mage-init=\'{"Acme_Hello/js/Greeter": {}}\'>'), 'Letter case'],
    ['error script/missing-module 1', template('<script type="text/x-magento-init">{"*": {"greter": {}}}</script>'), '"greeter"'],
    ['error script/missing-module 3', component('Acme_Hello/js/greter'), '"Acme_Hello/js/greeter"'],
    ['error script/missing-module 3', { module: { 'view/frontend/web/js/greeter.js': "define([\n// it's needed\n'./helper'], () => 1);" } }, 'Acme_Hello/js/helper.js'],
    ['warning script/missing-module 1', { module: { 'view/frontend/web/js/idle.ts': "import a from 'lodash';" } }, 'No known page'],
    ['error script/missing-dependency 2', config("config: { mixins: { 'Acme_Hello/js/greeter': { 'js/mixin': true } } }"), 'js/mixin.js'],
    ['warning script/idle-mixin 2', config("config: { mixins: { greeter: { 'js/mixin': true } } }"), 'Write "Acme_Hello/js/greeter"'],
    ['warning script/dead-alias 2', config("map: { '*': { slider: 'js/slider' } }"), 'js/slider.js'],
    ['error static/syntax 2', config('map: { a b }'), 'Unexpected'],
    ['error layout/nothing-to-override 1', { theme: { 'Acme_Hello/layout/override/base/defualt.xml': page() } }, '"default"'],
    ['warning theme/overrides-nothing 1', { theme: { 'Acme_Hello/templates/Logo.njk': '' } }, 'Letter case'],
    ['warning theme/overrides-nothing 1', { theme: { 'Acme_Hello/templates/logo.phtml': '' } }, 'PHP never runs'],
    ['warning theme/overrides-nothing 1', { theme: { 'Acme_Helo/templates/logo.njk': '' } }, '"Acme_Hello"'],
    ['warning theme/overrides-nothing 1', { theme: { 'Acme_Hello/view/frontend/templates/logo.njk': '' } }, 'not read'],
    ['warning theme/overrides-nothing 1', { theme: { 'Acme_Hello/web/js/greter.js': '' } }, '"Acme_Hello::js/greeter.js"'],
    ['warning i18n/untranslated 2', { theme: { 'Acme_Hello/templates/logo.njk': "\n{{ __('Add to cart') }}", 'i18n/de_DE.csv': 'Add to Cart,Kaufen' } }, '"Add to Cart"'],
  ])('%s (case %#)', async (expected, files, advice) => {
    const findings = await findingsOf(files);
    expect(findings.map(({ severity, code, line }) => `${severity} ${code} ${line}`)).toEqual([expected]);
    expect(`${findings[0].message} ${findings[0].remedy}`).toContain(advice);
    expect(RULES.map(({ code }) => code)).toContain(findings[0].code);
  });
});

describe('silence', () => {
  // biome-ignore format: a table
  test.each([
    ['a clean shop', {}],
    ['a name that only another page has', layout('<referenceContainer name="post.sidebar"><block name="a"/></referenceContainer>')],
    ['an uncacheable block on one page', { theme: { 'Acme_Hello/layout/acme_hello_post_view.xml': page('<block name="a" cacheable="false"/>') } }],
    ["a variant of a controller's handle", { theme: { 'Acme_Hello/layout/acme_hello_post_view_id_7.xml': page() } }],
    ['a handle that code adds', { module: { 'Controller/Post/View.ts': "handles: ['acme_extra']", 'view/frontend/layout/acme_extra.xml': page() } }],
    ['a new template that a layout names', { theme: { [DEFAULT]: page('<block template="Acme_Hello::new.phtml"/>'), 'Acme_Hello/templates/new.njk': '' } }],
    ['a folder for a module that is not installed', { theme: { 'Magento_Wishlist/templates/a.njk': '' } }],
    ['a stylesheet that is compiled', { theme: { ...head('<css src="css/a.css"/>').theme, 'web/css/a.scss': '' } }],
    ['a picture that only some locales have', { theme: { 'Acme_Hello/templates/logo.njk': "{{ staticUrl('a.svg') }}", 'web/i18n/de_DE/a.svg': '' } }],
    ['an optional include', template("{% include 'a.phtml' ignore missing %}")],
    ['safe on JSON and literals', template("{{ a | json | safe }}{{ '<br>' | safe }}")],
    ['a suppressed finding', template('{# vitrine-ignore template/risky-safe #}\n{{ a | safe }}')],
    ['printed values in init JSON', template('<p data-mage-init=\'{"greeter": {{ { a: { b: 1 } } | json }}, "Acme_Hello/js/greeter": {"a": "{{ __("b") }}"}}\'>')],
    ['conditions in init JSON', template('<p data-mage-init=\'{"greeter": {"a": 1{% if b %}, "b": 2{% endif %} } }\'>')],
    ['entities in init JSON', template('<p data-mage-init="{&quot;greeter&quot;: {}}">')],
    ['init JSON in comments', template("{# <p data-mage-init='{'> #}<!-- <p data-mage-init='{\"gone\": {},}'> -->")],
    ['a module defined by name', template("<script>define('here', [], () => 1); require(['here', 'https://a.example/b.js'])</script>")],
    ['a mixin that is switched off', config("config: { mixins: { 'Acme_Hello/js/greeter': { 'js/mixin': false } } }")],
    ['a phrase that is the same in both languages', { theme: { 'Acme_Hello/templates/logo.njk': "{{ __('Name') }}", 'i18n/de_DE.csv': 'Name,Name' } }],
    ['PHP in a Magento checkout', { ...inContent('<block class="Acme\\Hello\\Block\\Old" template="old.phtml"/>'), root: CHECKOUT, module: { 'Block/Old.php': '', 'view/frontend/templates/old.phtml': '<p data-mage-init=\'{"greeter": <?= $json ?>}\'>' } }],
  ])('on %s', async (_name, files) => {
    expect(await findingsOf(files)).toEqual([]);
  });
});

test('every bad argument is found, and a mangled xsi:type is named', async () => {
  const findings = await findingsOf(
    layout(
      '<referenceBlock name="logo"><arguments>',
      '<argument name="a" xsi_type="string">x</argument>',
      '<argument name="b" xsi:type="boolean">yes</argument>',
      '</arguments></referenceBlock>',
    ),
  );
  expect(findings.map(({ code, line }) => `${code} ${line}`)).toEqual([
    'layout/unknown-attribute 3',
    'layout/bad-argument 3',
    'layout/bad-argument 4',
  ]);
  expect(findings[0]).toMatchObject({ file: `${THEME}/${DEFAULT}`, column: 1, remedy: 'Did you mean "xsi:type"?' });
});

test('a broken override or CSV hides no other finding', async () => {
  const theme = {
    'Acme_Hello/layout/override/base/one.xml': page(),
    'Acme_Hello/layout/override/base/two.xml': page(),
    'Acme_Hello/templates/logo.njk': '{{ a | safe }}',
    'i18n/de_DE.csv': '"a","b\n',
  };
  expect((await findingsOf({ theme })).map(({ code }) => code)).toEqual([
    'layout/nothing-to-override',
    'layout/nothing-to-override',
    'template/risky-safe',
    'i18n/malformed',
  ]);
});

test("phrases of layouts, templates, scripts and code are expected in the stores' locales", async () => {
  const files = {
    theme: { [DEFAULT]: '<page><head><title>Title</title></head></page>' },
    module: {
      'Block/Greeting.ts': "this.request.translate('Code');",
      'view/frontend/templates/logo.njk': "{{ __('One' if a else 'Many') }}",
      'view/frontend/web/js/greeter.js': "$t('Script'); // fine\n// $t('Comment')",
    },
  };
  const findings = await findingsOf(files, { locales: ['en_GB', 'fr_FR'] });
  expect(findings.map(({ message }) => message)).toEqual(
    ['Code', 'One', 'Many', 'Script', 'Title'].map((phrase) => `"${phrase}" has no fr_FR translation.`),
  );
});

test('the manual lists every code with its severity', () => {
  const manual = readFileSync(new URL('../../docs/checks.md', import.meta.url), 'utf8');
  const listed = [...manual.matchAll(/^\| `(\w+\/[\w-]+)` \| (\w+) \|/gm)].map(
    ([, code, severity]) => `${code} ${severity}`,
  );
  expect(listed).toEqual(RULES.map(({ code, severity }) => `${code} ${severity}`));
});
