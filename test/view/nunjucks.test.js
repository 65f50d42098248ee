import { load } from 'cheerio';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { error } from '../../src/diagnostics/diagnostic';
import { Html } from '../../src/view/html';
import { compileTemplate } from '../../src/view/nunjucks/compile';
import { RenderContext } from '../../src/view/nunjucks/render-context';
import { refusal } from '../support/project.js';

function render(source, variables = {}, others = {}) {
  const host = {
    helpers: new Map(),
    template: (id) => compileTemplate(others[id], id),
    hasTemplate: (id) => id in others,
    explain: (thrown, at) => error(thrown.diagnostics?.[0].code ?? 'template/failed', thrown.message, at),
    report: () => {},
  };
  return new RenderContext(compileTemplate(source, 'main'), host, undefined, variables).run();
}

describe('the language', () => {
  it.each([
    ['{% for x in [1, 2, 3] %}{{ loop.index }}:{{ x }}{{ "," if not loop.last }}{% endfor %}', '1:1,2:2,3:3'],
    ['{% for k, v in { a: 1, b: 2 } %}{{ k }}={{ v }};{% endfor %}', 'a=1;b=2;'],
    ['{% for x in [] %}x{% else %}none{% endfor %}', 'none'],
    ['{% for x in missing %}x{% else %}none{% endfor %}', 'none'],
    ['{% for a in [1, 2] %}{% for b in [1] %}{% endfor %}{{ loop.index }}{% endfor %}', '12'],
    ['{% set n = 0 %}{% for x in [1, 2] %}{% set n = n + x %}{% endfor %}{{ n }}', '3'],
    ['{% if 0 %}a{% elif [] %}b{% else %}c{% endif %}', 'c'],
    ['{{ [] or "empty" }} {{ "a" and "b" }} {{ (0 or 0) or (1 and 2) }}', 'empty b 2'],
    ['{% macro m(a, b=2) %}<{{ a }}{{ b }}>{% endmacro %}{{ m(1) }}{{ m("<", b=3) }}', '<12><&lt;3>'],
    ['{% macro box() %}[{{ caller() }}]{% endmacro %}{% call box() %}<i>{% endcall %}', '[<i>]'],
    ['{% filter upper %}abc{% endfilter %}', 'ABC'],
    ['{% switch 2 %}{% case 1 %}a{% case 2 %}b{% default %}c{% endswitch %}', 'b'],
    [
      '{{ 3 is odd }} {{ 6 is divisibleby(3) }} {{ x is defined }} {{ 1 in [1] }} {{ none is null }}',
      'true true false true true',
    ],
    ['{{ [3, 1, 2] | sort | join("-") }} {{ [1, 2, 3] | select("odd") | length }} {{ range(2) | join }}', '1-2-3 2 01'],
    ['{{ a.b.c }}{{ "ab".toUpperCase().concat("c".toUpperCase()) }}{{ [5][0] }}', 'ABC5'],
    ['{% raw %}{{ x }}{% endraw %}', '{{ x }}'],
  ])('%s', (source, expected) => expect(render(source)).toBe(expected));

  it('shares variables with includes, and with imports only on request', () => {
    const others = { part: '{{ x }}{{ y }}', macros: '{% macro show() %}({{ y }}){% endmacro %}' };
    expect(render('{% for x in [1] %}{% include "part" %}{% endfor %}', { y: 2 }, others)).toBe('12');
    expect(render('{% from "macros" import show as s %}{{ s() }}', { y: 2 }, others)).toBe('()');
    expect(render('{% import "macros" as m with context %}{{ m.show() }}', { y: 2 }, others)).toBe('(2)');
    expect(render('a{% include "absent" ignore missing %}b')).toBe('ab');
  });

  it('lets a macro use what its own template imports', () => {
    const others = {
      inner: '{% macro word() %}in{% endmacro %}',
      outer:
        '{% import "inner" as i %}{% from "inner" import word %}{% macro show() %}{{ i.word() }}{{ word() }}{% endmacro %}',
    };
    expect(render('{% import "outer" as o %}{{ o.show() }}', {}, others)).toBe('inin');
  });

  it('lets a block see the loop variables around it, and call super() at each level', () => {
    const others = {
      base: '{% for k, v in { a: 1 } %}{% block row %}{{ k }}{% endblock %}{% endfor %}',
      middle: '{% extends "base" %}{% block row %}{{ super() }}={{ v }}{% endblock %}',
    };
    const source =
      '{% extends "middle" %}{% set end = ";" %}dropped{% block row %}<{{ super() }}{{ end }}{% endblock %}';
    expect(render(source, {}, others)).toBe('<a=1;');
  });

  it('runs an included template that extends another', () => {
    const others = {
      base: '[{% block a %}{% endblock %}]',
      child: '{% extends "base" %}{% block a %}{{ x }}{% endblock %}',
    };
    expect(render('{% include "child" %}', { x: 1 }, others)).toBe('[1]');
  });
});

describe('escaping', () => {
  const hostile = fc.string({ unit: fc.constantFrom(...'<>&"\'`\\/= \n!-ab\u2028ü', '</script>', '<!--', '&amp;') });
  const holds = (check) => fc.assert(fc.property(hostile, check), { seed: 7, numRuns: 150 });

  it('keeps text as text in elements and attributes', () =>
    holds((text) => {
      const $ = load(render(`<p title="{{ text }}" lang='{{ text }}'>.{{ text }}</p>`, { text }));
      expect([$('p').attr('title'), $('p').attr('lang'), $('p').text()]).toEqual([text, text, `.${text}`]);
    }));

  it('gives JSON that parses back from a script and from any quoted attribute', () =>
    holds((text) => {
      const source = `<p data-mage-init='{{ v | json }}' data-bind="{{ v | json }}" data-x="{{ v | json }}"></p>
        <script type="text/x-magento-init">{{ v | json }}</script><script>{{ v | dump | safe }}</script>`;
      const $ = load(render(source, { v: { text } }));
      const found = [...Object.values($('p').attr()), ...$('script').map((_, script) => $(script).text())];
      expect(found.map((json) => JSON.parse(json))).toEqual(Array(5).fill({ text }));
    }));

  it('keeps text inside its string in scripts and bindings', () =>
    holds((text) => {
      const $ = load(render('<p data-bind=\'"{{ text }}"\'></p><script>"{{ text }}"</script>', { text }));
      expect([JSON.parse($('p').attr('data-bind')), JSON.parse($('script').text())]).toEqual([text, text]);
    }));

  it.each(['javascript:alert(1)', ' JaVa\tScript:x', 'data:text/html,x', '\u0001vbscript:x'])(
    'disarms the address %j',
    (url) => expect(render('<a href="{{ url }}">', { url })).toBe('<a href="about:invalid">'),
  );

  it('leaves ordinary addresses alone', () => {
    expect(render('<a href="{{ a }}"><a href="/x/{{ b }}">', { a: 'https://a.test/?a&b', b: 'javascript:' })).toBe(
      '<a href="https://a.test/?a&amp;b"><a href="/x/javascript:">',
    );
  });

  it('lets no value between attributes add one with a value', () => {
    expect(load(render('<p {{ text }}>', { text: 'onclick=run()' }))('p').attr('onclick')).toBeUndefined();
  });

  it.each([
    ['{% set x %}<b>{{ text }}</b>{% endset %}{{ x }}', '<b>&lt;</b>'],
    ['{{ html ~ text }}', '<br>&lt;'],
    ['{{ [html, text] | join(" & ") }}', '<br> &amp; &lt;'],
    ['{{ html | replace("br", text) }}', '<&lt;>'],
    ['{{ html | trim }}{{ html | escape }}', '<br><br>'],
    ['{{ (text ~ "\\n") | nl2br }}', '&lt;<br />\n'],
    ['{{ "<i> http://a.test" | urlize }}', '&lt;i&gt; <a href="http://a.test">http://a.test</a>'],
    ['<p{{ { id: text, hidden: true, lang: false } | attributes }}>', '<p id="&lt;" hidden>'],
  ])('escapes exactly once in %s', (source, expected) =>
    expect(render(source, { text: '<', html: new Html('<br>') })).toBe(expected),
  );

  it('treats blank markup as false', () => {
    expect(render('{{ "yes" if html else "no" }}', { html: new Html(' \n') })).toBe('no');
  });

  it('gives no way to the Function constructor', async () => {
    expect(await refusal(() => render('{{ range.constructor("return 1")() }}'))).toMatchObject({
      code: 'template/syntax',
    });
    expect(render('{{ range[key] }}{{ range[[key]] }}{{ constructor }}', { key: 'constructor' })).toBe('');
  });
});

describe('mistakes', () => {
  it.each([
    ['a\n{{ 1 + }}', 2, /unexpected token/],
    ['a\n{% if x %}\n{% for y in z %}{% endfor %}\nb', 2, /endif/],
    ['a\n\n{# never closed', 3, /comment/],
    ['a\n{{ x | uper }}', 2, /Did you mean "upper"/],
    ['a\n<a class={{ x }}>', 2, /in quotes/],
    ['a\n{% asyncEach x in y %}{% endeach %}', 2, /synchronous/],
    ['a\n\n{{ thing.getNme() }}', 3, /thing\.getNme\(\).*Did you mean "getName"/],
    ['a\n{{ nothing.call() }}', 2, /not set/],
    ['a\n{{ nope() }}', 2, /no function or macro "nope"/],
    ['a\n{{ thing.later() }}', 2, /promise/],
    ['a\n{{ thing.getName }}', 2, /Add \(\)/],
  ])('places %j', async (source, line, message) => {
    const thing = { getName: () => '', later: () => Promise.reject(new Error('late')) };
    const found = await refusal(() => render(source, { thing }));
    expect(found).toMatchObject({ file: 'main', line, message: expect.stringMatching(message) });
  });

  it('throws at once, in the included file, for a syntax error there', async () => {
    const found = await refusal(() => render('{% include "part" %}', {}, { part: '\n{% if %}' }));
    expect(found).toMatchObject({ code: 'template/syntax', file: 'part', line: 2 });
  });

  it('stops a template that includes itself', async () => {
    const source = '{% include "loop" %}{% include "loop" %}';
    expect(await refusal(() => render(source, {}, { loop: source }))).toMatchObject({ code: 'template/too-deep' });
  });
});
