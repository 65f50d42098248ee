// Mixed traffic on loopback for a fixed time, while settings change. It must see no error, and memory must level off.
// Usage: node bench/soak.js [--catalog CSV]... [--rules JSON] [--seconds N]
import { execFileSync } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { catalogOptions, crawl, createShop, post, serve, threeLineCart, vitrine } from './storefront/shop.js';

const SAMPLES = 12;
const MAX_GROWTH = 1.15;

const { values } = parseArgs({ options: { ...catalogOptions, seconds: { type: 'string', default: '120' } } });
const root = createShop(values);
const { url, child } = await serve(root);
const { categories, products, addable } = await crawl(url);
const headers = { Cookie: await threeLineCart(url, addable) };
const end = Date.now() + Number(values.seconds) * 1000;
const pick = (list, n) => list[n % list.length];

// Addresses that never repeat fill every cache to its bound.
const VISITS = [
  [200, (n) => fetch(url + pick(categories, n))],
  [200, (n) => fetch(url + pick(products, n))],
  [200, (n) => fetch(`${url}${pick(products, n)}?unique=${n}`)],
  [200, (n) => fetch(`${url}/catalogsearch/result/?q=blue+${n}`)],
  [404, (n) => fetch(`${url}/absent-${n}.html`)],
  [200, () => fetch(`${url}/checkout/cart/`, { headers })],
  [200, (n) => post(url, '/checkout/cart/add', { product: pick(addable, n) })],
];

let requests = 0;
let errors = 0;
async function visit() {
  while (Date.now() < end) {
    const n = requests++;
    const [expected, send] = pick(VISITS, n);
    const status = await send(Math.floor(n / VISITS.length)).then(
      async (response) => (await response.arrayBuffer()) && response.status,
      () => 0,
    );
    if (status !== expected && errors++ < 5) console.error(`${status} instead of ${expected} for ${send}`);
  }
}

const visitors = Array.from({ length: 8 }, visit);
const megabytes = [];
for (let sample = 1; sample <= SAMPLES; sample++) {
  await sleep(end - Date.now() - ((SAMPLES - sample) * Number(values.seconds) * 1000) / SAMPLES);
  megabytes.push(Math.round(Number(execFileSync('ps', ['-o', 'rss=', '-p', String(child.pid)])) / 1024));
  if (sample % 4 === 2) vitrine(root, 'config:set', 'design/head/title_suffix', String(sample));
}
await Promise.all(visitors);

const growth = Math.max(...megabytes.slice(-4)) / Math.max(...megabytes.slice(4, -4));
const holds = errors === 0 && growth <= MAX_GROWTH;
console.log(`${requests} requests, ${errors} errors. Resident MB: ${megabytes.join(' ')}`);
console.log(
  `${holds ? 'holds' : 'MISSED'}: no errors, and the last third peaks at ${growth.toFixed(2)} of the middle third`,
);
process.exit(holds ? 0 : 1);
