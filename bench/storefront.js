// Requests a second of one process, as a share of bare Express sending 100 KB in the same run. Needs wrk.
// Usage: node bench/storefront.js [--catalog CSV]... [--rules JSON] [--category PATH] [--product PATH] [--seconds N]
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseArgs } from 'node:util';
import {
  catalogOptions,
  crawl,
  createShop,
  listen,
  scratchFolder,
  serve,
  threeLineCart,
  vitrine,
} from './storefront/shop.js';

const TARGETS = { hit: 1, category: 0.125, product: 0.17, cart: 0.125 };
const EXTRA_MODULES = 250;
const YARDSTICK = `const app = require('express')().set('etag', false), body = Buffer.alloc(102400, 'x');
  app.get('/', (_, response) => response.send(body));
  const server = app.listen(0, '127.0.0.1', () => console.log('http://127.0.0.1:' + server.address().port));`;

const text = { type: 'string' };
const { values } = parseArgs({
  options: { ...catalogOptions, category: text, product: text, seconds: { ...text, default: '4' } },
});
const script = join(scratchFolder(), 'paths.lua');

function rate(url, paths, headers = {}) {
  const list = paths.map((path) => JSON.stringify(path)).join();
  writeFileSync(
    script,
    `local paths, n = {${list}}, 0\nrequest = function() n = n % #paths + 1 return wrk.format(nil, paths[n]) end`,
  );
  const flags = Object.entries(headers).flatMap(([name, value]) => ['-H', `${name}: ${value}`]);
  const wrk = (seconds) =>
    execFileSync('wrk', ['-t1', '-c8', `-d${seconds}s`, '-s', script, ...flags, url], { encoding: 'utf8' });
  wrk(2);
  const report = wrk(values.seconds);
  if (/Non-2xx|Socket errors/.test(report)) throw new Error(`Errors under load at ${paths[0]}:\n${report}`);
  return Number(/Requests\/sec:\s+([\d.]+)/.exec(report)[1]);
}

/** Modules that each have layout for every page, and ten pages of their own. */
function addModules(root) {
  for (let index = 0; index < EXTRA_MODULES; index++) {
    const page = (name) =>
      `<page><body><referenceContainer name="content"><block name="${name}"/></referenceContainer></body></page>`;
    const files = {
      'etc/module.xml': `<config><module name="Bench_M${index}"/></config>`,
      'view/frontend/layout/default.xml':
        '<page><body><referenceContainer name="content" display="true"/></body></page>',
      ...Object.fromEntries(
        Array.from({ length: 10 }, (_, n) => [
          `view/frontend/layout/m${index}_index_p${n}.xml`,
          page(`m${index}.p${n}`),
        ]),
      ),
    };
    for (const [path, content] of Object.entries(files)) {
      const file = join(root, `app/code/Bench/M${index}`, path);
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, content);
    }
  }
}

const root = createShop(values);
const yardstick = rate((await listen(['-e', YARDSTICK])).url, ['/']);
const { url } = await serve(root);
const { categories, products, addable } = await crawl(url);
const [category, product] = [[values.category ?? categories[0]], [values.product ?? products[0]]];
const cart = { Cookie: await threeLineCart(url, addable) };

function show(label, perSecond, target) {
  const share = perSecond / yardstick;
  const verdict = target ? `  ${share >= target ? 'holds' : 'MISSED'}: at least ${target}` : '';
  console.log(`${label.padEnd(44)}${perSecond.toFixed(0).padStart(7)}/s  ${share.toFixed(3)}${verdict}`);
  if (share < target) process.exitCode = 1;
}

function uncached(caches, targets = {}) {
  show(`Category, ${caches}`, rate(url, category), targets.category);
  show(`Product, ${caches}`, rate(url, product), targets.product);
  show(`${categories.length} category URLs, ${caches}`, rate(url, categories));
  show(`${products.length} product URLs, ${caches}`, rate(url, products));
}

show('Yardstick', yardstick);
show('Category, page-cache hit', rate(url, category), TARGETS.hit);
vitrine(root, 'cache:disable', 'full_page');
uncached('page cache off', TARGETS);
show('Cart of three lines', rate(url, ['/checkout/cart/'], cart), TARGETS.cart);
show('Category, page cache off, Brotli', rate(url, category, { 'Accept-Encoding': 'br' }));
addModules(root);
show(`Category, page cache off, ${EXTRA_MODULES} more modules`, rate((await serve(root)).url, category));
vitrine(root, 'cache:disable', 'block_html');
uncached('block cache off too');
vitrine(root, 'cache:disable', 'collections');
show('Category, data cache off too', rate(url, category));
show('Product, data cache off too', rate(url, product));
process.exit();
