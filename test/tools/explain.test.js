import { describe, expect, test } from 'vitest';
import { diffPages } from '../../src/explain/diff-pages';
import { ExplainedPage } from '../../src/explain/explained-page';
import { explain } from '../../src/explain/explanation';
import { Project } from '../../src/project/project';
import { MODULE, page, smallShop, THEME } from '../check/support';
import { createProject, moduleFiles, themeFiles, vitrine } from '../support/project';

const shopWith = (...lines) =>
  smallShop({ theme: { 'Acme_Hello/layout/default.xml': page(...lines) }, root: themeFiles('Acme/plain') });

function pageOf(root, theme = 'Acme/shop') {
  const project = new Project(root, { bare: true });
  return new ExplainedPage(project, project.theme('frontend', theme), { handles: ['default'], isSetFlag: () => false });
}

const inside = (parent, child) => `<referenceContainer name="${parent}">${child}</referenceContainer>`;

describe('why an element is not on the page', () => {
  // biome-ignore format: a table
  test.each([
    ['logo', 'absent', ['<referenceBlock name="logo" remove="true"/>'], [/"logo" is removed \(.*shop.*default.xml:2\)/]],
    ['logo', 'absent', ['<referenceContainer name="header" remove="true"/>'], [/is in "header"/, /"header" is removed/]],
    ['logo', 'absent', [inside('root', '<container name="header"/>')], [/ancestor "header" was declared again/]],
    ['a', 'absent', [inside('post.sidebar', '<block name="a"/>')], [/is in "post.sidebar"/, /the handle acme_hello_post_view/]],
    ['a', 'absent', [inside('contnet', '<block name="a"/>')], [/is in "contnet"/, /Did you mean "content"/]],
    ['a', 'absent', [inside('content', '<block name="a" ifconfig="a/b/c"/>')], [/needs the setting a\/b\/c/]],
    ['a', 'absent', [inside('content', '<block name="a" aclResource="A::b"/>')], [/needs the permission A::b/]],
    ['brand', 'unknown', [], [/Did you mean "logo".*only its alias/]],
    ['a', 'unprinted', ['<block name="a"/>'], [/outside any container/]],
    ['a', 'unprinted', [inside('header', '<block name="a" as="brand"/>')], [/"logo" .* has its alias there/]],
    ['logo', 'unprinted', ['<move element="logo" destination="post.sidebar"/>'], [/moved to "post.sidebar"/, /acme_hello_post_view/]],
    ['logo', 'unprinted', ['<referenceContainer name="header" display="false"/>'], [/is in "header"/, /hidden .*default.xml:2/]],
    ['logo', 'unprinted', ['<referenceBlock name="logo" template="Acme_Hello::no.phtml"/>'], [/does not exist/]],
    ['logo', 'unprinted', ['<referenceBlock name="logo" class="Acme\\Hello\\Block\\No"/>'], [/There is no class/]],
    ['logo', 'present', ['<referenceBlock name="logo" remove="true"/>', '<referenceBlock name="logo" remove="false"/>'], []],
  ])('%s is %s after %j', (name, state, lines, reasons) => {
    const { element } = explain(pageOf(shopWith(...lines)), name);
    expect(element).toMatchObject({ state, reasons: reasons.map((reason) => expect.stringMatching(reason)) });
  });

  test("a child that its parent's template never asks for gets a hint", () => {
    const { element } = explain(
      pageOf(shopWith('<referenceBlock name="logo"><block name="a"/></referenceBlock>')),
      'a',
    );
    expect(element.hint).toContain("getChildHtml('a')");
  });
});

test('layout:explain tells every step, and what makes the page uncacheable', async () => {
  const root = shopWith(
    '<move element="logo" destination="root"/>',
    '<referenceBlock name="logo"><arguments><argument name="width" xsi:type="number">90</argument></arguments></referenceBlock>',
    '<move element="logo" destination="content" before="-"/>',
    '<block name="clock" cacheable="false"/>',
  );
  const own = `${THEME}/Acme_Hello/layout/default.xml`;
  const { stdout } = await vitrine(root, ['layout:explain', 'logo', 'default', '--theme', 'Acme/shop', '--bare']);
  expect(stdout).toBe(`The block "logo" is on the page.

  Path         root > content > logo
  Template     Acme_Hello::logo.phtml
               ${MODULE}/view/frontend/templates/logo.njk

Steps, in reading order:
  declared     ${MODULE}/view/frontend/layout/default.xml:3
               in "header"; as="brand" template="Acme_Hello::logo.phtml"
  moved        ${own}:2  (overruled)
               to "root"
  changed      ${own}:3
               arguments width="90"
  moved        ${own}:4
               to "content"; before="-"

The page:
  Theme        Acme/shop
  Handles      default
  Page layout  none
  Cacheable    no
               "clock" has cacheable="false" (${own}:5)
`);
});

test('with --url, the controller gives the handles and the store gives the theme', async () => {
  const root = createProject(
    moduleFiles('Acme_Hello', {
      'etc/frontend/routes.xml':
        '<config><router id="standard"><route id="hello"><module name="Acme_Hello"/></route></router></config>',
      'Controller/Index/Index.js': `import { Result } from 'vitrine';
        export default class { execute(request) { return Result.page({ handles: [request.param('with')] }); } }`,
      'view/frontend/layout/extra.xml': page(inside('content', '<block name="a"/>')),
    }),
  );
  await vitrine(root, ['init']);
  const { stdout, stderr } = await vitrine(root, [
    'layout:explain',
    'a',
    '--url',
    'https://shop.example/hello?with=extra',
    '--json',
  ]);
  expect(stderr).toBe('');
  expect(JSON.parse(stdout)).toMatchObject({
    theme: 'Vitrine/atelier',
    handles: expect.arrayContaining(['default', 'hello_index_index', 'extra']),
    element: {
      state: 'present',
      steps: [{ step: 'declared', file: `${MODULE}/view/frontend/layout/extra.xml`, line: 2 }],
    },
  });
  const byAddress = async (...args) => JSON.parse((await vitrine(root, ['layout:explain', ...args, '--json'])).stdout);
  expect((await byAddress('a', '/hello?with=extra')).element.state).toBe(JSON.parse(stdout).element.state);
  expect((await byAddress('/hello?with=extra')).handles).toEqual(JSON.parse(stdout).handles);
});

describe('the difference between two themes', () => {
  const diff = (...lines) => {
    const root = shopWith(...lines);
    return diffPages(pageOf(root, 'Acme/plain'), pageOf(root)).map(({ change, name, detail, line }) => [
      change,
      name,
      detail,
      line,
    ]);
  };

  test('is empty if they agree', () => {
    expect(diff('<referenceBlock name="logo"/>')).toEqual([]);
  });

  test('names what is added, moved and changed, with its line', () => {
    expect(
      diff(
        inside('header', '<block name="a" before="-"/>'),
        '<move element="logo" destination="content"/>',
        '<referenceContainer name="content" htmlTag="main"/>',
      ),
    ).toEqual([
      ['added', 'a', 'block in "header"', 2],
      ['changed', 'content', 'htmlTag: none -> "main"', 4],
      ['moved', 'logo', 'from "header" to "content"', 3],
    ]);
  });

  test.each([
    ['header', 'after', 'now after "content" in "root"'],
    ['content', 'before', 'now first in "root"'],
  ])('blames a new order on %s, which moved', (name, side, detail) => {
    expect(diff(`<move element="${name}" destination="root" ${side}="-"/>`)).toEqual([['moved', name, detail, 2]]);
  });

  test('says why an element is gone', () => {
    expect(diff('<referenceBlock name="logo" remove="true"/>')).toEqual([
      ['removed', 'logo', expect.stringContaining('default.xml:2'), undefined],
    ]);
  });
});
