// Listings, filters and search on a large catalog against a small one, with the page and block caches off.
// Usage: node bench/scale.js [--products N] [--requests N] [--small CSV --category PATH] [--keep DIR]
// --small replaces the generated catalog of 2,000 products; --keep leaves the shops in DIR for the next run.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { addressesOf } from './scale/addresses.js';
import { writeCatalog } from './scale/generate.js';
import { startServer, VITRINE } from './scale/server.js';

const MAX_RATIO = 3;
const MAX_MEGABYTES = 400;
const MAX_READY_MS = 1000;
const PAGE_SIZE = 12;
const SMALL_PAGES = 4;
const WARM_UP = 100;

const text = (fallback) => ({ type: 'string', default: fallback });
const options = {
  products: text('200000'),
  requests: text('300'),
  small: text(),
  category: text('/large.html'),
  keep: text(),
};
const { values } = parseArgs({ options });
const scratch = values.keep ? resolve(values.keep) : mkdtempSync(join(tmpdir(), 'vitrine-bench-'));
const vitrine = (root, ...args) =>
  execFileSync(process.execPath, [VITRINE, ...args, '--root', root], { stdio: 'pipe' });
const median = (times) => times.toSorted((a, b) => a - b)[times.length >> 1];

function check(holds, claim) {
  console.log(`${holds ? 'holds' : 'MISSED'}: ${claim}`);
  if (!holds) process.exitCode = 1;
}

async function shop(name, makeFile) {
  const root = join(scratch, name);
  if (!existsSync(root)) {
    mkdirSync(root, { recursive: true });
    const file = await makeFile(join(root, 'catalog.csv'));
    vitrine(root, 'init');
    const start = performance.now();
    vitrine(root, 'catalog:import', file);
    console.log(`Imported the ${name} catalog in ${((performance.now() - start) / 1000).toFixed(1)} s`);
  }
  vitrine(root, 'setup:static-content:deploy');
  vitrine(root, 'cache:disable', 'full_page', 'block_html');
  return root;
}

/** The servers take turns, so that whatever else the machine does slows both alike. */
async function compare(sides, kind) {
  const times = sides.map(() => []);
  for (let round = -WARM_UP; round < Number(values.requests); round++)
    for (const [at, { server, addresses }] of sides.entries()) {
      const { elapsed, isFull } = await server.time(addresses[kind]());
      if (round >= 0 && isFull) times[at].push(elapsed);
    }
  const [small, large] = times.map(median);
  const claim = `${kind}: ${small?.toFixed(1)} ms and ${large?.toFixed(1)} ms, ${(large / small).toFixed(2)} times as long`;
  check(large / small <= MAX_RATIO, claim);
}

async function showFirst(label, sides, kind) {
  const times = [];
  for (const { server, addresses } of sides) times.push((await server.time(addresses[kind]())).elapsed.toFixed(0));
  console.log(`${label}: ${times.join(' ms and ')} ms`);
}

const sides = [];
try {
  const count = Number(values.products);
  const small = await shop('small', (file) => (values.small ? resolve(values.small) : writeCatalog(file, 2000)));
  const large = await shop('large', (file) => writeCatalog(file, count));
  sides.push({
    server: await startServer(small),
    addresses: addressesOf({ category: values.category, pages: SMALL_PAGES }),
  });
  const server = await startServer(large);
  sides.push({ server, addresses: addressesOf({ category: '/large.html', pages: count / 10 / PAGE_SIZE }) });
  check(
    server.readyMs < MAX_READY_MS,
    `ready in ${sides.map((side) => side.server.readyMs.toFixed(0)).join(' ms and ')} ms`,
  );
  await showFirst('The first listing of a process', sides, 'listing');
  await showFirst('Its first search', sides, 'search');

  let megabytes = 0;
  for (const kind of Object.keys(sides[0].addresses)) {
    await compare(sides, kind);
    megabytes = Math.max(megabytes, server.megabytes());
  }
  writeFileSync(join(scratch, 'change.csv'), `sku,name,price\nP-0,Changed ${Date.now()},${Date.now() % 100}.50\n`);
  vitrine(large, 'catalog:import', join(scratch, 'change.csv'));
  await showFirst('The first listing after a product has changed', sides.slice(1), 'listing');
  megabytes = Math.max(megabytes, server.megabytes());
  check(megabytes < MAX_MEGABYTES, `the large shop's server took up to ${megabytes.toFixed(0)} MB`);
} finally {
  for (const { server } of sides) server.stop();
  if (!values.keep) rmSync(scratch, { recursive: true, force: true });
}
