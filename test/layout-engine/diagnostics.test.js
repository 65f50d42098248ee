import { describe, expect, test } from 'vitest';
import { refusal, themeFiles } from '../support/project.js';
import { body, childNames, diagnosticsOf, engineOf, inMain, LAYOUT, planOf, request, shop } from './pages.js';

const PAGE = `${LAYOUT}/page.xml`;

describe('what Magento users complain of', () => {
  test('"after" on a reference is reported in its own file, and <move> is suggested', () => {
    const page = body('<!-- later -->', '  <referenceBlock name="a" after="b"/>');
    const found = diagnosticsOf({ page, other: inMain('<block name="a"/><block name="b"/>') });
    expect(found).toMatchObject([{ code: 'layout/unknown-attribute', file: PAGE, line: 3, column: 3 }]);
    expect(found[0].remedy).toContain('<move element="a" destination="…" after="b"/>');
  });

  test('names that only other pages have are passed over in silence', () => {
    const page = body(
      '<referenceContainer name="sidebar.additional"><block name="a"/></referenceContainer>',
      '<referenceContainer name="main"><block name="b" after="sidebar.additional"/></referenceContainer>',
      '<move element="b" destination="sidebar.additional"/>',
      '<move element="sidebar.additional" destination="main"/>',
    );
    const twoColumns = '<layout><container name="sidebar.additional"/></layout>';
    expect(diagnosticsOf({ page }, { [`${LAYOUT}/../page_layout/2columns-left.xml`]: twoColumns })).toEqual([]);
  });

  test('a name that no layout declares gets one warning, with the likely spelling', () => {
    const page = body('<referenceContainer name="product.info.mian"><block name="a"/><block/></referenceContainer>');
    expect(diagnosticsOf({ page, other: inMain('', '<container name="product.info.main"/>') })).toMatchObject([
      {
        code: 'layout/unknown-reference',
        severity: 'warning',
        file: PAGE,
        line: 2,
        message: 'No layout declares "product.info.mian".',
        remedy: `Did you mean "product.info.main" (${LAYOUT}/other.xml:3)?`,
      },
    ]);
  });

  test('ordering against a non-sibling names both parents', () => {
    const page = body(
      '<referenceContainer name="top"><block name="B"/></referenceContainer>',
      '<referenceContainer name="main"><block name="A" before="B"/></referenceContainer>',
    );
    const found = diagnosticsOf({ page });
    expect(found).toMatchObject([{ code: 'layout/not-a-sibling', file: PAGE, line: 3 }]);
    expect(found[0].message).toContain('it is in "main", while "B" is in "top"');
  });

  test('a child theme can undo the removal that its parent made', () => {
    const removing = (value) => ({
      'Acme_One/layout/page.xml': body(`<referenceContainer name="header.panel" remove="${value}"/>`),
    });
    const page = inMain('<container name="header.panel"><block name="links"/></container>');
    const parent = themeFiles('Acme/base', undefined, removing(true));
    const under = (files) => shop({ page }, { ...parent, ...themeFiles('Acme/shop', 'Acme/base', files) });
    expect(childNames(engineOf(under({})).plan(request()))).toEqual([]);
    expect(childNames(engineOf(under(removing(false))).plan(request()), 'header.panel')).toEqual(['links']);
  });
});

describe('each mistake gets one diagnostic at its line', () => {
  const main = (xml) => `<referenceContainer name="main">${xml}</referenceContainer>`;
  const argument = (xml) => `<block><arguments>${xml}</arguments></block>`;

  // The mistake is always in the last instruction.
  test.each([
    [
      'redeclared',
      'descendants "kid"',
      [
        '<referenceContainer name="top"><block name="kid"/></referenceContainer>',
        '<referenceContainer name="root"><container name="top"/></referenceContainer>',
      ],
    ],
    [
      'alias-clash',
      '"b" is left without a parent',
      [main('<block name="a" as="x"/>'), main('<block name="b" as="x"/>')],
    ],
    ['missing-destination', 'printed after the page', ['<move element="top" destination="elsewhere"/>']],
    ['unknown-destination', 'Did you mean "main"', ['<move element="top" destination="mian"/>']],
    ['unknown-sibling', 'Did you mean "elsewhere"', [main('<block after="elsewere"/>')]],
    ['unknown-reference', '"al" is only its alias', [main('<block name="a" as="al"/>'), '<referenceBlock name="al"/>']],
    [
      'move-detaches-child',
      'its child "kid"',
      [main('<block name="a" as="x"><block name="kid" as="x"/></block>'), '<move element="a" destination="top"/>'],
    ],
    ['wrong-kind', 'sets no template', ['<referenceBlock name="top" template="a.phtml"/>']],
    [
      'body-classes-cleared',
      'first',
      ['<attribute name="class" value="first"/>', '<attribute name="class" value=""/>'],
    ],
    ['body-class-joined', 'one class', ['<attribute name="class" value="a b"/>']],
    ['attribute-removed', 'for good', ['<attribute name="id" value="0"/>', '<attribute name="id" value="a"/>']],
    ['unknown-attribute', 'Did you mean "template"', ['<block tempalte="a"/>']],
    ['unknown-attribute', '"constructor"', ['<block constructor="a"/>']],
    ['misplaced-element', 'Did you mean "referenceBlock"', ['<referenceblock name="a"/>']],
    ['misplaced-element', 'ignored here', [main('<move element="top" destination="main"/>')]],
    ['misplaced-element', 'remove="true"', ['<remove name="top"/>']],
    ['bad-value', 'true or false', ['<referenceContainer name="top" display="hidden"/>']],
    ['bad-value', 'HTML attribute', ['<attribute name="a&gt;b" value="1"/>']],
    ['missing-attribute', '"name"', ['<referenceBlock/>']],
    ['duplicate-name', 'line 2', ['<block name="a"/>', '<block name="a"/>']],
    ['duplicate-name', '<argument>', [argument('<argument name="a" xsi:type="null"/>'.repeat(2))]],
    ['ignored', '"before" is ignored', [main('<block before="-" after="-"/>')]],
    ['unsupported', 'UI components', [main('<uiComponent name="grid"/>')]],
  ])('%s: %s', (code, words, lines) => {
    const found = diagnosticsOf({ page: body(...lines), other: inMain('<container name="elsewhere"/>') });
    expect(found).toMatchObject([{ code: `layout/${code}`, file: PAGE, line: lines.length + 1 }]);
    expect(`${found[0].message} ${found[0].remedy}`).toContain(words);
  });

  test('a reference of the wrong kind before the declaration says what it cost', () => {
    const page = body('<referenceContainer name="a"/>', main('<block name="a" template="a.phtml"/>'));
    expect(diagnosticsOf({ page })).toMatchObject([{ line: 2, message: expect.stringContaining('its template') }]);
  });

  test('a misspelt page layout or included handle', () => {
    const found = diagnosticsOf({ page: '<page layout="frmae">\n<update handle="defualt"/></page>' });
    expect(found).toMatchObject([
      { code: 'layout/unknown-handle', line: 2, remedy: 'Did you mean "default"?' },
      { code: 'layout/unknown-page-layout', line: 1, remedy: 'Did you mean "frame"?' },
    ]);
  });

  test('files of the whole theme that are skipped or never read', () => {
    const theme = themeFiles('Acme/shop', undefined, { 'layout/a.xml': '<page/>', 'acme_one/layout/a.xml': '<page/>' });
    expect(diagnosticsOf({ page: '<page/>', unused: '<page>\n<body>\n</page>' }, theme)).toMatchObject([
      { code: 'xml/malformed', file: `${LAYOUT}/unused.xml`, line: 3 },
      { code: 'layout/stray-file', file: 'app/design/frontend/Acme/shop/layout/a.xml' },
      { code: 'layout/stray-file', remedy: 'Did you mean "Acme_One"?' },
    ]);
  });

  test('a redeclaration that restates everything is no mistake', () => {
    const block = '<block name="a" template="a.phtml"><block name="kid"/></block>';
    const page = `<page><update handle="other"/><body>${main(block)}</body></page>`;
    expect(diagnosticsOf({ page, other: inMain(block) })).toEqual([]);
  });
});

describe('limits', () => {
  const times = (count, line) => Array.from({ length: count }, (_, index) => line(index));
  const nested = (index) =>
    `<referenceContainer name="c${index}"><container name="c${index + 1}"/></referenceContainer>`;
  const first = '<container name="c0"/>';

  test.each([
    ['references', [first, ...times(5000, nested)]],
    ['references read backwards', [...times(5000, nested).reverse(), first]],
    ['moves', times(5000, (i) => `<container name="c${i}"/><move element="c${i + 1}" destination="c${i}"/>`)],
  ])('a tree made too deep by %s is refused', async (_, lines) => {
    expect(await refusal(() => planOf(body(...lines)))).toMatchObject({ code: 'layout/too-deep' });
  });

  test('a long chain of updates is refused', async () => {
    const handles = Object.fromEntries(times(150, (i) => [`h${i}`, `<page><update handle="h${i + 1}"/></page>`]));
    expect(await refusal(() => engineOf(shop(handles)).plan(request(['h0'])))).toMatchObject({
      code: 'layout/too-deep',
    });
  });

  test('too many instructions are refused', async () => {
    expect(await refusal(() => planOf(body('<block/>'.repeat(20_001))))).toMatchObject({ code: 'layout/too-large' });
  });

  test('a long chain of siblings needs no stack', () => {
    const plan = planOf(inMain(...times(9000, (i) => `<block name="b${i}" after="b${i + 1}"/>`)));
    expect(childNames(plan)).toEqual(times(9000, (i) => `b${8999 - i}`));
  });
});
