import { readFileSync } from 'node:fs';
import { describe, expect, it, vi } from 'vitest';
import { createProject, moduleFiles, serveProcess, vitrine, writeFiles } from '../support/project.js';
import { PATIENT, useBrowser } from './support.js';

const GREEN = 'rgb(11, 93, 87)';
const read = (name) => readFileSync(new URL(`../../docs/${name}`, import.meta.url), 'utf8');
const steps = read('tutorial.md')
  .split(/^## \d+\. /m)
  .slice(1);

const open = useBrowser();
const root = createProject();
let url;
let page;

// A file that was just saved reloads the open page, which can cancel a visit.
const visit = (address) => vi.waitFor(() => page.goto(address), PATIENT);

/** Does what a text says, in order: runs its commands, writes its listings and opens its links. Gives the output. */
async function follow(text) {
  let output = '';
  for (const [, language, listing, link] of text.matchAll(
    /^```(\w+)\n(.*?)^```|<http:\/\/127\.0\.0\.1:3000(\S*)>/gms,
  )) {
    const file = /^\S+ (app\/\S+)/.exec(listing ?? '')?.[1];
    if (link && page) await visit(url + link);
    else if (link) page = await open(url + link);
    if (file) writeFiles(root, { [file]: language === 'csv' ? listing.replace(/.*\n/, '') : listing });
    for (const line of language === 'sh' ? listing.trim().split('\n') : []) output += await run(line);
  }
  return output;
}

async function run(line) {
  const [program, ...args] = line.split(' ');
  expect(program).toBe('vitrine');
  if (args[0] === 'serve') {
    ({ url } = await serveProcess(root, args.slice(1)));
    return '';
  }
  const { ok, stdout, stderr } = await vitrine(root, args);
  expect(ok, `${line}\n${stdout}${stderr}`).toBe(true);
  return stdout;
}

const styleIs = (selector, property, value) =>
  page.waitForFunction(
    ([target, name, wanted]) => {
      const element = document.querySelector(target);
      return element && getComputedStyle(element)[name] === wanted;
    },
    [selector, property, value],
  );

const RESULTS = {
  'Start a shop': () => page.locator('button.launcher').waitFor(),
  'Make a theme': () => styleIs('.product-info-main .tocart', 'backgroundColor', GREEN),
  async 'Move a block'(output) {
    await page.locator('.page-title-wrapper + .overview').waitFor();
    expect(output).toMatch(/moved.*Acme\/shop\/Magento_Catalog\/layout\/catalog_product_view.xml:4/s);
  },
  async 'Override one block of a template'() {
    await styleIs('.product-item-name + .card-sku', 'color', GREEN);
    await page.locator('.product-item:nth-child(12) .card-sku', { hasText: /^[A-Z]+/ }).waitFor();
  },
  'Change the price range': () =>
    page
      .getByText(/^\$[\d.]+ to \$[\d.]+$/)
      .first()
      .waitFor(),
  'Add a component': () =>
    page.locator('.product-info-price + .delivery', { hasText: /^Ships in 3 days\.$/ }).waitFor(),
  async 'Change it with a mixin'() {
    await page.getByText('Ships in 3 days. Gift-wrapped for free.').waitFor();
    const findings = JSON.parse((await vitrine(root, ['check', '--json'])).stdout);
    expect(findings.map(({ code }) => code)).toEqual(Array(3).fill('i18n/untranslated'));
  },
  async 'Translate, check and deploy'() {
    const deployed = await serveProcess(root, ['--mode', 'production']);
    await visit(`${deployed.url}/de/becher-fuer-jeden-tag.html`);
    await page.getByText('Versand in 3 Tagen. Gratis als Geschenk verpackt.').waitFor();
    deployed.child.kill();
  },
};

describe('the tutorial', () => {
  it.each(steps.map((text) => [text.split('\n')[0], text]))(
    '%s',
    { timeout: 6 * PATIENT.timeout },
    async (title, text) => {
      await RESULTS[title](await follow(text));
    },
  );
});

it('the porting guide’s listings make a working module', async () => {
  const block = '<block name="badges" class="Acme\\Badges\\Block\\Badges" template="Acme_Badges::badges.phtml"/>';
  const layout = `<page><body><referenceContainer name="content">${block}</referenceContainer></body></page>`;
  await follow(read('porting.md'));
  writeFiles(root, moduleFiles('Acme_Badges', { 'view/frontend/layout/default.xml': layout }));
  await visit(url);
  await styleIs('.badges', 'display', 'flex');
  const first = page.locator('.badge.first a');
  expect([await first.textContent(), await first.getAttribute('href')]).toEqual([
    'More linen',
    '/catalogsearch/result/?q=linen',
  ]);
  expect(await page.locator('.badges').getAttribute('data-count')).toBe('2');
});
