// Shoppers fetch pages and every static file on them from a production server, through repeated deploys and rollbacks.
// Usage: node bench/deploy-load.js [--deploys N] [--shoppers N]. Exits 1 if any request fails.
import { execFile, spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs, promisify } from 'node:util';
import { load } from 'cheerio';
import { bin } from './deploy/measure.js';

const { values } = parseArgs({
  options: { deploys: { type: 'string', default: '12' }, shoppers: { type: 'string', default: '8' } },
});
const root = mkdtempSync(join(tmpdir(), 'vitrine-bench-'));
const vitrine = (...args) => promisify(execFile)(process.execPath, [bin, ...args, '--root', root]);
const tally = { pages: 0, assets: 0, versions: new Set(), failures: [] };

function editStyles(round) {
  const module = join(root, 'app/code/Bench/Edits');
  for (const folder of ['etc', 'view/frontend/web/css/source']) mkdirSync(join(module, folder), { recursive: true });
  writeFileSync(join(module, 'etc/module.xml'), '<config><module name="Bench_Edits"/></config>');
  writeFileSync(join(module, 'view/frontend/web/css/source/_module.scss'), `.round { order: ${round}; }`);
}

function addressOf(server) {
  return new Promise((done, fail) => {
    server.stdout.on('data', (text) => /Listening on/.test(text) && done(/http:\S+/.exec(text)[0]));
    server.on('exit', () => fail(new Error('The server stopped before it listened.')));
  });
}

async function download(url, integrity) {
  const response = await fetch(url);
  const bytes = Buffer.from(await response.arrayBuffer());
  if (response.status !== 200) throw new Error(`${response.status} ${url}`);
  if (integrity && integrity !== `sha256-${createHash('sha256').update(bytes).digest('base64')}`) {
    throw new Error(`wrong integrity ${url}`);
  }
  return bytes;
}

async function visit(address) {
  const $ = load(await download(address));
  const assets = $('[href*="/static/"], [src*="/static/"]').toArray();
  if (!assets.length) throw new Error('The page links to no static file.');
  tally.pages++;
  for (const { attribs } of assets) {
    const { pathname } = new URL(attribs.href ?? attribs.src, address);
    await download(address + pathname, attribs.integrity);
    tally.assets++;
    tally.versions.add(/version(\w+)/.exec(pathname)?.[1]);
  }
}

async function run(address) {
  let isDone = false;
  const shoppers = Array.from({ length: Number(values.shoppers) }, async () => {
    while (!isDone) await visit(address).catch((cause) => tally.failures.push(cause.message));
  });
  try {
    for (let round = 1; round <= Number(values.deploys); round++) {
      editStyles(round);
      await vitrine('setup:static-content:deploy');
      if (round % 4 === 0) await vitrine('setup:static-content:rollback');
    }
  } finally {
    isDone = true;
    await Promise.all(shoppers);
  }
}

let server;
try {
  editStyles(0);
  await vitrine('init');
  await vitrine('setup:static-content:deploy');
  const serve = [bin, 'serve', '--port', '0', '--mode', 'production', '--root', root];
  server = spawn(process.execPath, serve, { stdio: ['ignore', 'pipe', 'inherit'] });
  await run(await addressOf(server));
} finally {
  server?.kill();
  rmSync(root, { recursive: true, force: true, maxRetries: 3 });
}

const { pages, assets, versions, failures } = tally;
console.log(`${pages} pages and ${assets} static files over ${versions.size} versions: ${failures.length} failed`);
for (const failure of [...new Set(failures)].slice(0, 10)) console.log(`  ${failure}`);
// A server that never left its first release would fail nothing, and prove nothing.
if (failures.length || versions.size < Number(values.deploys)) process.exitCode = 1;
