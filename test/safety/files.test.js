import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, it } from 'vitest';
import { parseXml } from '../../src/formats/xml';
import { renderBlocks } from '../support/framework.js';
import { createProject, refusal } from '../support/project.js';

describe('XML entities', () => {
  const doubling = Array.from({ length: 40 }, (_, n) => `<!ENTITY e${n + 1} "&e${n};&e${n};">`).join('');
  const file = pathToFileURL(join(createProject({ 'private.txt': 'private' }), 'private.txt'));

  it.each([
    ['that double', `<!DOCTYPE a [<!ENTITY e0 "x">${doubling}]>\n<a>&e40;</a>`],
    ['that name a file', `<!DOCTYPE a [<!ENTITY e SYSTEM "${file}">]>\n<a b="&e;"/>`],
  ])('%s are refused at their line', async (_kind, xml) => {
    expect(await refusal(() => parseXml(xml, 'a.xml'))).toMatchObject({
      line: 2,
      message: expect.stringContaining('undefined entity'),
    });
  });
});

describe('a template without an end', () => {
  const SELF = "'Acme_Hello::loop.phtml'";

  it.each([
    ['includes itself twice', `{% include ${SELF} %}{% include ${SELF} %}`, /64/],
    ['imports one that imports it', "{% import 'Acme_Hello::other.phtml' as other %}", /64/],
    ['extends one that extends it', "{% extends 'Acme_Hello::back.phtml' %}", /extending itself/],
    ['renders its own block twice', '{{ block.toHtml() }}{{ block.toHtml() }}', /100 levels/],
    ['has a macro that calls itself twice', '{% macro a() %}{{ a() }}{{ a() }}{% endmacro %}{{ a() }}', /without end/],
  ])('that %s is left out with the reason, and the page goes on', async (_how, template, reason) => {
    const { status, content, diagnostics } = await renderBlocks(
      '<block name="loop" template="Acme_Hello::loop.phtml"/><block name="next" template="Acme_Hello::next.phtml"/>',
      {
        'view/frontend/templates/loop.njk': template,
        'view/frontend/templates/back.njk': `{% extends ${SELF} %}`,
        'view/frontend/templates/other.njk': `{% import ${SELF} as loop %}`,
        'view/frontend/templates/next.njk': 'Still here',
      },
    );
    expect(status).toBe(200);
    expect(content).toContain('Still here');
    expect(diagnostics[0].message).toMatch(reason);
    expect(diagnostics.length).toBeLessThan(5);
  });
});
