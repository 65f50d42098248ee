import { execFileSync, spawn } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { load } from 'cheerio';

const bin = fileURLToPath(new URL('../../bin/vitrine.js', import.meta.url));
const cleanups = [];
process.on('exit', () => {
  for (const clean of cleanups.reverse()) clean();
});

export const catalogOptions = { catalog: { type: 'string', multiple: true }, rules: { type: 'string' } };

export const vitrine = (root, ...args) =>
  execFileSync(process.execPath, [bin, ...args, '--root', root], { stdio: 'pipe' });

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'vitrine-bench-'));
  cleanups.push(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** A deployed project with these catalog files and rules, or else with the demo. */
export function createShop({ catalog, rules }) {
  const root = scratchFolder();
  vitrine(root, 'init', ...(catalog ? [] : ['--demo']));
  if (catalog) vitrine(root, 'catalog:import', ...catalog.map((file) => resolve(file)));
  if (rules) vitrine(root, 'rules:import', resolve(rules));
  vitrine(root, 'setup:static-content:deploy', '-t', 'Vitrine/atelier');
  return root;
}

export function listen(args) {
  const child = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'inherit'] });
  cleanups.push(() => child.kill());
  return new Promise((ready, fail) => {
    child.stdout.on('data', (chunk) => ready({ child, url: /http:\S+/.exec(chunk)[0] }));
    child.on('exit', () => fail(new Error('The server ended.')));
  });
}

export const serve = (root) => listen([bin, 'serve', '--port', '0', '--mode', 'production', '--root', root]);

export const pageAt = async (url, headers) => load(await (await fetch(url, { headers })).text());

/** Every category in the menu with all its pages, the products on them, and the ids that a card can add. */
export async function crawl(url) {
  const links = ($, selector) =>
    $(selector)
      .toArray()
      .map((link) => link.attribs.href.replace(/[?#](?!p=).*/, ''));
  const categories = new Set(links(await pageAt(url), '.navigation a[href$=".html"]'));
  const products = new Set();
  const addable = new Set();
  for (const path of categories) {
    const $ = await pageAt(url + path);
    for (const next of links($, '.pages a')) categories.add(next);
    for (const product of links($, 'a.product-item-link')) products.add(product);
    // A form with an id belongs to swatches, and needs a choice.
    for (const input of $('.product-item form:not([id]) input[name=product]')) addable.add(input.attribs.value);
  }
  return { categories: [...categories], products: [...products], addable: [...addable] };
}

export function post(url, path, fields, cookie = '') {
  const headers = { Origin: url, Accept: 'application/json', Cookie: cookie };
  return fetch(url + path, { method: 'POST', headers, body: new URLSearchParams(fields) });
}

/** The cookies of a visitor whose cart has three lines. */
export async function threeLineCart(url, addable) {
  let cookie = 'form_key=bench';
  let lines = 0;
  for (const product of addable) {
    const response = await post(url, '/checkout/cart/add', { product }, cookie);
    if (!response.ok) continue;
    cookie = `form_key=bench; ${response.headers
      .getSetCookie()
      .map((entry) => entry.split(';')[0])
      .join('; ')}`;
    if (++lines === 3) return cookie;
  }
  throw new Error('The catalog has no three products that a card can add.');
}
