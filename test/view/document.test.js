import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { giveBack, pageBytes } from '../../src/http/page-bytes';
import { Html } from '../../src/view/html';
import { JoinedHtml } from '../../src/view/joined-html';
import { renderBlocks } from '../support/framework.js';

describe('markup that is encoded part by part', () => {
  const text = fc.string({ unit: 'grapheme' });
  const { joined } = fc.letrec((tie) => ({
    joined: fc.array(tie('part'), { maxLength: 4 }).map((parts) => new JoinedHtml(parts)),
    part: fc.oneof(
      { maxDepth: 3 },
      text,
      text.map((markup) => new Html(markup)),
      tie('joined'),
    ),
  }));

  it('gives the bytes of the whole, which other pages leave alone until they are given back', () => {
    const property = fc.property(joined, joined, (page, next) => {
      const bytes = pageBytes(page);
      giveBack(pageBytes(next));
      expect(bytes.toString()).toBe(page.markup);
      giveBack(bytes);
      const reusing = pageBytes(next);
      giveBack(bytes);
      pageBytes(page);
      expect(reusing.toString()).toBe(next.markup);
    });
    fc.assert(property, { seed: 1 });
  });

  it('can be of any size', () => {
    const page = new JoinedHtml(['€'.repeat(400_000), new Html('end')]);
    expect(pageBytes(page).toString()).toBe(page.markup);
  });
});

describe('the root template', () => {
  const block = '<block name="greeting" template="Acme_Hello::greeting.phtml"/>';
  const greeting = { 'view/frontend/templates/greeting.njk': '<content>Grüße €</content>' };

  it('surrounds the content', async () => {
    const { content, text } = await renderBlocks(block, greeting);
    expect(content).toBe('<content>Grüße €</content>');
    expect(text).toMatch(/^\s*<!doctype html>.*<\/body>\s*<\/html>\s*$/s);
  });

  it('gets the real content where a theme overrides it', async () => {
    const root = `{% extends 'root.phtml' %}{% block body %}{{ content | replace('Grüße', 'Hallo') }}{% endblock %}`;
    const files = { 'app/design/frontend/Acme/shop/templates/root.njk': root };
    expect((await renderBlocks(block, greeting, { files })).content).toBe('<content>Hallo €</content>');
  });
});
