import axe from 'axe-core';
import { beforeAll, describe, expect, it } from 'vitest';
import { vitrine } from '../support/project.js';
import { MODULE, THEME } from './changes.js';
import { close, loopShop, useBrowser } from './support.js';

const LAYOUT = `${THEME}/Magento_Theme/layout/cms_index_index.xml`;
const FILES = {
  [LAYOUT]: `<page><body>
    <move element="loop" destination="page.top"/>
    <referenceContainer name="content">
      <block name="rows" class="Acme\\Loop\\Block\\Rows" template="Acme_Loop::rows.phtml" cacheable="false">
        <block name="row" template="Acme_Loop::row.phtml"/>
      </block>
    </referenceContainer>
    <referenceBlock name="lopp" remove="true"/></body></page>`,
  [`${MODULE}/Block/Rows.ts`]: `import { Database, inject, Template } from 'vitrine';
    export default class extends Template {
      db = inject(Database);
      async load() { await this.db.selectFrom('core_flag').select('name as acme_column').execute(); }
    }`,
  [`${MODULE}/view/frontend/templates/rows.njk`]: `<p id="rows" title="{{ block.getChildHtml() | trim }}">
    before{{ block.getChildHtml() }}after <a href="/elsewhere">link</a></p>`,
  [`${MODULE}/view/frontend/templates/row.njk`]: 'loose words',
  [`${THEME}/Acme_Loop/templates/word.njk`]: "{% extends 'Acme_Loop::word.phtml' %}",
};

const open = useBrowser();
let shop;
beforeAll(async () => {
  shop = await loopShop(FILES);
});

const textsOf = async (locator) => (await locator.allTextContents()).map((text) => text.replace(/\s+/g, ' ').trim());
const violationsOf = async (page, context) => {
  await page.evaluate(axe.source);
  return page.evaluate(
    async (part) => (await window.axe.run(part ?? document)).violations.map(({ id }) => id),
    context,
  );
};

describe('the inspector', () => {
  let page;
  const selected = (name) => page.locator('.details h2 code', { hasText: new RegExp(`^${name}$`) }).waitFor();
  const startPicking = async () => {
    await page.keyboard.press('Alt+Shift+V');
    await page.locator('.pick[aria-pressed=true]').waitFor();
  };
  beforeAll(async () => {
    page = await open(shop.url);
    await page.locator('.launcher').waitFor();
  });

  it('tells the block, fallback chain, layout lines and time of what is pointed at', async () => {
    await startPicking();
    await page.locator('#loop').click({ position: { x: 5, y: 5 } });
    await selected('loop');
    const [className, template, time] = await textsOf(page.locator('.details dd'));
    expect([className, template]).toEqual(['Acme\\Loop\\Block\\Word', 'Acme_Loop::word.phtml']);
    expect(time).toMatch(/^[\d.]+ ms/);
    expect(await textsOf(page.locator('.details [data-verb] .place'))).toEqual([
      `${MODULE}/view/frontend/layout/default.xml:2`,
      `${LAYOUT}:2`,
    ]);
    expect(await textsOf(page.locator('.details [data-state]'))).toEqual([
      `used${THEME}/Acme_Loop/templates/word.njk`,
      'absentvitrine/themes/atelier/Acme_Loop/templates/',
      'absentvitrine/themes/blank/Acme_Loop/templates/',
      `used${MODULE}/view/frontend/templates/word.njk`,
      `absent${MODULE}/view/base/templates/`,
    ]);
    expect(await violationsOf(page, 'vitrine-tools')).toEqual([]);
  });

  it('finds a block that is only text, and keeps the click from the page', async () => {
    await startPicking();
    await page.locator('#rows').click({ position: { x: 80, y: 10 } });
    await selected('row');
    await startPicking();
    await page.locator('#rows a').click();
    await selected('rows');
    expect(page.url()).toBe(`${shop.url}/`);
  });

  it('moves out of the way of what is picked', async () => {
    const other = await open(shop.url);
    await other.locator('.launcher').waitFor();
    await other
      .locator('#rows')
      .evaluate((rows) => rows.setAttribute('style', 'position: fixed; inset: 50% 0 auto 60%'));
    await other.keyboard.press('Alt+Shift+V');
    await other.locator('.pick[aria-pressed=true]').waitFor();
    await other.locator('#rows').click({ position: { x: 5, y: 5 } });
    await other.locator('vitrine-tools .panel.left').waitFor();
    await close(other);
  });

  it('gives the handles, the cacheability, the queries and the warnings', async () => {
    await page.getByRole('tab', { name: 'Page' }).click();
    expect(await textsOf(page.locator('#page summary code'))).toEqual(['default', 'cms_index_index', 'cms_page_view']);
    expect(await page.locator('#page').innerText()).toMatch(
      /Not cacheable\s+"rows" has cacheable="false"\..*index\.xml:4/s,
    );
    expect(await violationsOf(page, 'vitrine-tools')).toEqual([]);
    await page.keyboard.press('ArrowRight');
    expect(await page.locator('.queries li:visible', { hasText: 'acme_column' }).innerText()).toMatch(
      /^rows\s+[\d.]+ ms/,
    );
    await page.keyboard.press('ArrowRight');
    expect(await page.locator('#problems').innerText()).toContain('No layout declares "lopp".');
    expect(await violationsOf(page, 'vitrine-tools')).toEqual([]);
  });

  it('works by keyboard alone, and keeps its place across a reload', async () => {
    await page.keyboard.press('Escape');
    expect(await page.locator('vitrine-tools .panel').isHidden()).toBe(true);
    await page.locator('#rows a').focus();
    await startPicking();
    await page.keyboard.press('Enter');
    await selected('rows');
    await page.keyboard.press('ArrowDown');
    await selected('row');
    await page.keyboard.type('word.phtml');
    await selected('loop');
    await page.reload();
    await selected('loop');
    await close(page);
  });
});

describe('a page with the tools', () => {
  it('has the DOM of one without, but for one sealed element after the body', async () => {
    const page = await open(shop.url, { isSealed: true });
    await page.locator('vitrine-tools').waitFor({ state: 'attached' });
    const plain = (await shop.visitor().get('/')).text;
    expect(plain).not.toMatch(/__vitrine|<!--\/?vitrine/);
    // The page's own scripts are kept away, as they change it.
    await page.route('**/static/**/*.js', (route) => route.abort());
    await page.reload();
    await page.locator('vitrine-tools').waitFor({ state: 'attached' });
    const [actual, expected] = await page.evaluate((html) => {
      const shape = (node) => [
        node.nodeName,
        node.nodeValue,
        node.cloneNode().outerHTML,
        [...node.childNodes].map(shape),
      ];
      return [document, new DOMParser().parseFromString(html, 'text/html')].map(({ head, body }) =>
        [head, body].map((part) => shape(comparable(part))),
      );
      function comparable(part) {
        for (const element of part.querySelectorAll('noscript, [name=form_key]')) element.remove();
        return part;
      }
    }, plain);
    expect(actual).toEqual(expected);
    expect(await page.locator('button.launcher').count()).toBe(0);
    await close(page);
  });

  it('outlines its blocks while template hints are on', async () => {
    const page = await open(shop.url);
    const hint = `loop: ${THEME}/Acme_Loop/templates/word.njk`;
    expect((await vitrine(shop.root, ['dev:template-hints:enable'])).stdout).toBe('Template hints enabled.\n');
    await page.locator('[data-kind=hint]', { hasText: hint }).waitFor();
    const ends = await page
      .locator('[data-kind=hint] span')
      .evaluateAll((labels) => labels.map((label) => label.getBoundingClientRect().right));
    expect(Math.max(...ends)).toBeLessThanOrEqual(page.viewportSize().width + 1);
    expect((await shop.visitor().get('/')).text).toContain(hint);
    await Promise.all([page.waitForEvent('load'), vitrine(shop.root, ['dev:template-hints:disable'])]);
    await page.locator('button.launcher').waitFor();
    expect(await page.locator('[data-kind=hint]').count()).toBe(0);
    await close(page);
  });
});
