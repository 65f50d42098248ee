import { renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { CHANGES, LOOP_FILES, MODULE, pageShows, THEME } from './changes.js';
import { loopShop, PATIENT, useBrowser } from './support.js';

const TEMPLATE = `${MODULE}/view/frontend/templates/word.njk`;
const SASS = `${THEME}/web/css/source/_theme.scss`;

const open = useBrowser();
let shop;
let page;
beforeAll(async () => {
  shop = await loopShop();
  page = await open(shop.url);
});

const shows = (word) => page.waitForFunction(pageShows, word);
const overlay = () => page.locator('dialog.overlay[open]');
const currentApp = async () => (await shop.sites.current()).app;

describe('an open page', () => {
  it('swaps its styles and keeps its state', async () => {
    await page.evaluate(() => Object.assign(window, { isSamePage: true }) && null);
    CHANGES.style(shop, 'swapped');
    await shows('swapped');
    expect(await page.evaluate(() => window.isSamePage)).toBe(true);
    await expect.poll(() => page.locator('link[rel=stylesheet]').count(), PATIENT).toBe(1);
  });

  it.each(Object.keys(CHANGES).map((kind, index) => [kind, `Word${index}x`]))(
    'shows a change: %s',
    async (kind, word) => {
      expect(await page.evaluate(pageShows, word)).toBe(false);
      await CHANGES[kind](shop, word);
      await shows(word);
    },
  );

  it('drops what a deleted file gave', async () => {
    shop.write({ [`${THEME}/Acme_Loop/templates/word.njk`]: '<p id="loop">overridden</p>' });
    await shows('overridden');
    rmSync(join(shop.root, THEME, 'Acme_Loop'), { recursive: true });
    await page.locator('#loop', { hasNotText: 'overridden' }).waitFor();
  });

  it('follows an editor that saves by renaming, and then formats', async () => {
    const file = join(shop.root, TEMPLATE);
    writeFileSync(`${file}.tmp`, '<p id="loop">saved</p>');
    renameSync(`${file}.tmp`, file);
    await new Promise((later) => setTimeout(later, 30));
    writeFileSync(file, LOOP_FILES[TEMPLATE].replace('template', 'formatted'));
    await shows('formatted');
  });

  it('keeps the loaded code unless code or wiring changes', async () => {
    const app = await currentApp();
    for (const kind of ['template', 'layout', 'translation', 'new file', 'script']) {
      CHANGES[kind](shop, `kept ${kind}`);
      await shows(`kept ${kind}`);
    }
    expect(await currentApp()).toBe(app);
  });

  it('asks only for the script that changed, but for all after a reload by hand', async () => {
    const fetched = () =>
      performance
        .getEntriesByType('resource')
        .filter(({ name, transferSize }) => transferSize && /\/(word|jquery)\.js/.test(name))
        .map(({ name }) => /\w+\.js/.exec(name)[0]);
    CHANGES.script(shop, 'kept script again');
    await shows('kept script again');
    expect(await page.evaluate(fetched)).toEqual(['word.js']);
    await page.reload();
    await shows('kept script again');
    expect(await page.evaluate(fetched)).toEqual(['jquery.js', 'word.js']);
  });

  it('takes a script from a theme that now overrides it', async () => {
    const file = `${THEME}/Acme_Loop/web/js/word.ts`;
    shop.write({ [file]: "export default (_: object, element: Element) => element.append('typed');" });
    await shows('typed');
    rmSync(join(shop.root, file));
    await shows('kept script again');
  });

  it('gets the static files of a locale that was set after the start', async () => {
    await shop.set('general/locale/code', 'fr_FR');
    await page.locator('html[lang=fr]').waitFor();
    await shows('kept script');
    await shop.set('general/locale/code', 'en_US');
    await page.locator('html[lang=en]').waitFor();
  });

  it('catches up when its tab is shown again', async () => {
    const setHidden = (value) => {
      Object.defineProperty(document, 'hidden', { value, configurable: true });
      document.dispatchEvent(new Event('visibilitychange'));
    };
    await shows('kept script');
    await page.evaluate(setHidden, true);
    CHANGES.template(shop, 'missed');
    await expect.poll(async () => (await shop.visitor().get('/')).text, PATIENT).toContain('missed');
    expect(await page.evaluate(pageShows, 'missed')).toBe(false);
    await page.evaluate(setHidden, false);
    await shows('missed');
  });
});

describe('the overlay', () => {
  it.each([
    [TEMPLATE, 'a\n{{ a | nofilter }}'],
    [TEMPLATE, 'a\n{{ block.noMethod() }}'],
    [SASS, 'a {\n  top: $none;\n}'],
    [`${MODULE}/Block/Word.ts`, 'export default class {\n  a = = 1;\n}'],
    [`${MODULE}/view/frontend/web/js/word.js`, 'define(() => {\n  a = = 1;\n});'],
    [`${THEME}/Magento_Theme/layout/default.xml`, '<page>\n<body></page>'],
    [`${MODULE}/i18n/en_US.csv`, 'a,b\n"Phrase,unclosed'],
    [`${MODULE}/etc/config.xml`, '<config>\n<default></config>'],
    [`${THEME}/theme.xml`, '<theme>\n<parent>Acme/nowhere</parent></theme>'],
  ])('shows a mistake in %s, until it is mended', async (file, text) => {
    shop.write({ [file]: text });
    const problem = overlay()
      .locator('.problem', { hasText: `${file}:2` })
      .first();
    expect(await problem.locator('[data-marked] code').textContent()).toBe(text.split('\n')[1]);
    expect(await problem.locator('a').getAttribute('href')).toBe(`vscode://file${join(shop.root, file)}:2`);
    shop.write({ [file]: LOOP_FILES[file] });
    await page.locator('.launcher[data-severity=""]').waitFor();
    await page.locator('#loop').waitFor();
    expect(await overlay().count()).toBe(0);
  });

  it('leaves the last good styles in force, and stays dismissed', async () => {
    CHANGES.style(shop, 'good');
    await shows('good');
    shop.write({ [SASS]: 'a {' });
    await overlay().waitFor();
    expect(await page.evaluate(pageShows, 'good')).toBe(true);
    await page.keyboard.press('Escape');
    await page.waitForFunction(() => sessionStorage['vitrine-tools'].includes('dismissed'));
    await page.reload();
    await page.locator('.launcher[data-severity=error]').waitFor();
    expect(await overlay().count()).toBe(0);
    CHANGES.style(shop, 'mended');
    await shows('mended');
  });

  it('shows that the theme is gone, and clears when the setting is mended', async () => {
    rmSync(join(shop.root, THEME), { recursive: true });
    await overlay().getByText('There is no frontend theme "Acme/shop".').waitFor();
    await shop.set('design/theme/theme_id', 'Vitrine/blank');
    await page.locator('link[href*="Vitrine/blank"][rel=stylesheet]').waitFor({ state: 'attached' });
    await page.locator('.launcher[data-severity=""]').waitFor();
  });
});
