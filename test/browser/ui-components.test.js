import { expect, test } from 'vitest';
import { inBothModes, labFiles, PATIENT, pageFiles, webFiles } from './support.js';

const items = (object, tag = 'item') =>
  Object.entries(object)
    .map(([name, value]) =>
      typeof value === 'object'
        ? `<${tag} name="${name}" xsi:type="array">${items(value)}</${tag}>`
        : `<${tag} name="${name}" xsi:type="${typeof value}">${value}</${tag}>`,
    )
    .join('');

const label = (text, more) => ({ component: 'uiElement', config: { template: 'Acme_Lab/label', text }, ...more });
const components = {
  counter: {
    component: 'Acme_Lab/js/counter',
    children: {
      late: label('late', { sortOrder: 20, displayArea: 'notes' }),
      early: label('early', { sortOrder: 3, displayArea: 'notes' }),
      off: label('off', { displayArea: 'notes', componentDisabled: true }),
      echo: { component: 'Acme_Lab/js/echo', displayArea: 'echo' },
    },
  },
  list: { component: 'uiComponent', children: { one: label('one'), two: label('two') } },
};
const scope = (name) =>
  `<div id="${name}" data-bind="scope: '${name}'"><!-- ko template: getTemplate() --><!-- /ko --></div>`;

const files = {
  'app/etc/config.json': JSON.stringify({ system: { default: { 'general/locale/code': 'de_DE' } } }),
  ...labFiles({
    'i18n/de_DE.csv': '"Count up","Hochzählen"\n"Plain <b>","Schlicht <b>"',
    'view/frontend/requirejs-config.js':
      "var config = { config: { mixins: { 'Acme_Lab/js/counter': { 'Acme_Lab/js/twice': true } } } };",
    ...webFiles({
      'js/counter.js': `define(['uiComponent'], (Component) => Component.extend({
        defaults: { template: 'Acme_Lab/counter', count: 0 },
        initialize() { this._super(); this.observe('count'); return this; },
        initObservable() { return this._super().observe(['count']); },
        add() { this.count(this.count() + 1); },
      }));`,
      'js/twice.js': 'define(() => (Counter) => Counter.extend({ add() { this._super(); this._super(); } }));',
      'js/echo.js': `define(['uiElement'], (Element) => Element.extend({ defaults: {
        template: 'Acme_Lab/label', text: '', tracks: { text: true }, imports: { text: '\${ $.parentName }:count' },
      } }));`,
      'template/counter.html': `<button click="add" translate="'Count up'"></button>
        <output data-bind="text: count"></output><em if="count() > 0" css="big: count() > 1">some</em>
        <p id="notes"><each args="getRegion('notes')" render=""></each></p>
        <p id="echo" each="getRegion('echo')"><render/><i></i></p>`,
      'template/label.html': '<span data-bind="text: text"></span>',
      'template/plain.html': `<span data-bind="i18n: 'Plain <b>'"></span>`,
    }),
    ...pageFiles(
      'ui',
      `${scope('counter')}${scope('list')}
      <script type="text/x-magento-init">{"*": {"Magento_Ui/js/core/app": {{ block.getJsLayout() | json }} } }</script>`,
      { inBlock: `<arguments>${items({ jsLayout: { components } }, 'argument')}</arguments>` },
    ),
    ...pageFiles(
      'bare',
      `<p id="broken" data-bind="text: nothing.here"></p>
      <p id="plain"><!-- ko template: 'Acme_Lab/plain' --><!-- /ko --></p>`,
    ),
  }),
};

inBothModes(files, ({ open, isDeployed }) => {
  const shows = (page, selector, texts) =>
    expect.poll(() => page.locator(selector).allTextContents(), PATIENT).toEqual(texts);

  test('a jsLayout renders its tree in order, translated', async () => {
    const page = await open('/lab/ui');
    await shows(page, '#counter button', ['Hochzählen']);
    await shows(page, '#notes span', ['early', 'late']);
    await shows(page, '#list span', ['one', 'two']);
    expect(page.errors).toEqual([]);
    if (isDeployed) expect(page.requested(/\.(js|html|json)$/)).toHaveLength(2);
  });

  test('observables, mixins and imports keep the page current', async () => {
    const page = await open('/lab/ui');
    await shows(page, '#echo span, #echo i', ['0', '']);
    await shows(page, '#counter em', []);
    await page.click('#counter button');
    await shows(page, '#counter output, #counter em.big, #echo span', ['2', 'some', '2']);
  });

  test('the registry finds components by name or property, now or later', async () => {
    const page = await open('/lab/ui');
    const found = await page.amd(['uiRegistry'], async (registry) => {
      const [two] = await Promise.all([registry.promise('index = two'), registry.promise('list')]);
      const calls = [];
      registry.async('later')('push', two.name);
      registry.set('later', calls);
      two.destroy();
      return [calls, registry.has('list.two'), registry.get('list').getChild('two') ?? 'gone'];
    });
    expect(found).toEqual([['list.two'], false, 'gone']);
  });

  test('settings are never run as code', async () => {
    const page = await open('/lab/ui');
    const text = await page.amd(
      ['uiElement'],
      (Element) => new Element({ name: 'n', text: '$' + '{ $.name } $' + '{ log(1) }' }).text,
    );
    expect(text).toMatch(/^n \$\{ log\(1\) \}$/);
  });

  test('bindings work without a component, and a broken one stops no other', async () => {
    const page = await open('/lab/bare');
    await shows(page, '#plain span', ['Schlicht <b>']);
    expect(page.errors).toEqual([expect.stringContaining('Knockout cannot bind <p#broken>')]);
    if (isDeployed) expect(page.requested(/\.(js|html|json)$/).length).toBeLessThanOrEqual(2);
  });
});
