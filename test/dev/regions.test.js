import { load } from 'cheerio';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { markRegions } from '../../src/http/dev/mark-regions';

const part = (id, markup, ...children) => ({ element: { id }, markup, children });
const marked = (html, ...children) =>
  markRegions(html, { children }, () => '')
    .replace(/<!--vitrine:(\d+) -->/g, '[$1:')
    .replaceAll('<!--/vitrine -->', ']');

describe('marking what each element printed', () => {
  it.each([
    [
      'nested parts',
      '<p> <b>a</b> </p>',
      [part(1, '<p> <b>a</b> </p>\n', part(2, ' <b>a</b> '))],
      '[1:<p> [2:<b>a</b>] </p>]',
    ],
    ['equal parts', '<i>a</i><i>a</i>', [part(1, '<i>a</i>'), part(2, '<i>a</i>')], '[1:<i>a</i>][2:<i>a</i>]'],
    [
      'parts printed out of order',
      '<b>b</b><i>a</i>',
      [part(1, '<i>a</i>'), part(2, '<b>b</b>')],
      '[2:<b>b</b>][1:<i>a</i>]',
    ],
    [
      'the child of a reworked part',
      '<u><i>a</i></u>',
      [part(1, '<b><i>a</i></b>', part(2, '<i>a</i>'))],
      '<u>[2:<i>a</i>]</u>',
    ],
    ['text that an attribute repeats', '<p title="x>a">a</p>', [part(1, 'a')], '<p title="x>a">[1:a]</p>'],
    ['nothing inside a script', '<script>"<i>a</i>"</script>', [part(1, '<i>a</i>')], '<script>"<i>a</i>"</script>'],
  ])('finds %s', (_, html, children, expected) => {
    expect(marked(html, ...children)).toBe(expected);
  });

  it('lets no label end its comment', () => {
    expect(load(markRegions('a', { children: [part(1, 'a')] }, () => '--><b>x'))('body').text()).toBe('a');
  });

  it('never changes what a browser makes of the page', () => {
    const pieces = ['a', ' ', '&amp;', '<b>', '</b>', '<p title="a>b">', "<i id='a'>", '<!-- a -->'].concat(
      ['script', 'style', 'textarea', 'title'].flatMap((tag) => [`<${tag}>`, `</${tag}>`]),
    );
    const parsed = (html) =>
      load(`<body>${html}`)
        .html()
        .replace(/<!--\/?vitrine.*?-->/g, '');
    const textsOf = (html) => load(`<body>${html}`)('body').text();
    const slices = fc.array(fc.tuple(fc.nat(60), fc.nat(20)), { maxLength: 5 });
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 14 }), slices, (chosen, cuts) => {
        const html = chosen.join('');
        const children = cuts.map(([start, length], id) => part(id, html.slice(start, start + length)));
        const output = markRegions(html, { children }, () => '');
        expect([parsed(output), textsOf(output)]).toEqual([parsed(html), textsOf(html)]);
      }),
      { seed: 7, numRuns: 300 },
    );
  });
});
