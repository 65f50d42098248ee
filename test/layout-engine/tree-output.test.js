import { expect, test } from 'vitest';
import { moduleFiles } from '../support/project.js';
import { inMain, LAYOUT, shop, treeOutput, withArguments } from './pages.js';

const blockIn = (output) => JSON.parse(output).tree.children[1].children[0];

test('the text tree shows type, alias, class, template and place', async () => {
  const page = inMain('<block name="a" as="b" class="Acme\\One\\Block\\A" template="a.phtml" cacheable="false"/>');
  const frame = 'app/code/Acme/One/view/frontend/page_layout/frame.xml:1';
  const output = await treeOutput(shop({ page }, moduleFiles('Acme_One', { 'Block/A.ts': 'throw new Error();' })), {});
  expect(output.split('\n')).toEqual([
    'Page layout: frame',
    `Cacheable: no, for a (${LAYOUT}/page.xml:2)`,
    '',
    `container root  ${frame}`,
    `├─ container top  ${frame}`,
    `└─ container main  ${frame}`,
    `   └─ block a as b  Acme\\One\\Block\\A  a.phtml  ${LAYOUT}/page.xml:2`,
  ]);
});

test('JSON keeps the order of keys that look like numbers', async () => {
  const items = ['z', '10', '2', '__proto__'].map((name) => `<item name="${name}" xsi:type="null"/>`).join('');
  const page = inMain(withArguments('block', 'a', `<argument name="list" xsi:type="array">${items}</argument>`));
  const output = await treeOutput(shop({ page }));
  expect(output.replace(/\s/g, '')).toContain('"list":{"z":null,"10":null,"2":null,"__proto__":null}');
});

test('the title and marked strings are translated', async () => {
  const values = `<argument name="marked" xsi:type="string" translate="true">Cart</argument>
    <argument name="plain" xsi:type="string">Cart</argument>`;
  const page = inMain(withArguments('block', 'a', values)).replace('<body>', '<head><title>Cart</title></head><body>');
  const output = await treeOutput(shop({ page }, moduleFiles('Acme_One', { 'i18n/en_US.csv': 'Cart,Basket' })));
  expect(JSON.parse(output).head.title).toBe('Basket');
  expect(blockIn(output).arguments).toEqual({ marked: 'Basket', plain: 'Cart' });
});

test('arguments that need module code are described', async () => {
  const values = `<argument name="model" xsi:type="object">Acme\\One\\Data</argument>
    <argument name="url" xsi:type="url" path="a/b"><param name="id">7</param></argument>`;
  const root = shop({ page: inMain(withArguments('block', 'a', values)) }, moduleFiles('Acme_One', { 'Data.js': '' }));
  expect(blockIn(await treeOutput(root)).arguments).toEqual({
    model: { '@object': 'Acme\\One\\Data' },
    url: { '@url': 'a/b', params: { id: '7' } },
  });
});

test.each([
  ['a script', { 'Block/A.js': '' }, []],
  ['a virtual type', { 'etc/di.xml': '<config><virtualType name="Acme\\One\\Block\\A" type="B"/></config>' }, []],
  ['PHP', { 'Block/A.php': '' }, [{ code: 'class/php-only', line: 2, remedy: expect.stringContaining('Block/A.php') }]],
  ['missing', {}, [{ code: 'class/unknown', line: 2, remedy: 'Create app/code/Acme/One/Block/A.ts.' }]],
])('a class that is %s', async (_, files, diagnostics) => {
  const page = inMain('<block class="Acme\\One\\Block\\A"><action method="ownMethod"/></block>');
  const output = await treeOutput(shop({ page }, moduleFiles('Acme_One', files)));
  expect(JSON.parse(output).diagnostics).toMatchObject(diagnostics);
});

test('a handle or page layout that has no effect is pointed out', async () => {
  const output = await treeOutput(shop({ pages: '<page/>' }), { json: true, pageLayout: 'wide' });
  expect(JSON.parse(output).diagnostics).toMatchObject([
    { code: 'layout/unknown-handle', remedy: 'Did you mean "pages"?' },
    { code: 'layout/unlisted-page-layout' },
  ]);
});
