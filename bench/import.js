// catalog:import against csv-parse alone, each in a fresh process, and its growth with the size of the file.
// Usage: node bench/import.js [--file CSV] [--products N] [--runs N] [--only speed|growth]
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { build } from '../scripts/build.js';
import { writeCatalog } from './import/generate.js';

const MAX_RATIO_TO_PARSING = 5;
const FAST_ENOUGH_SECONDS = 3;
const MAX_GROWTH_PER_PRODUCT = 1.3;
/** The large file is imported with the heap capped here, which it could not be if it were held whole. */
const HEAP_MB = 128;

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const text = { type: 'string' };
const options = { file: text, only: text, products: { ...text, default: '50000' }, runs: { ...text, default: '5' } };
const { values } = parseArgs({ options });
const scratch = mkdtempSync(join(tmpdir(), 'vitrine-bench-'));

function measure(...args) {
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, ['--import', here('import/usage.js'), ...args], {
    encoding: 'utf8',
  });
  if (status !== 0) throw new Error(stderr);
  return { seconds: (performance.now() - start) / 1000, ...JSON.parse(stderr.trim().split('\n').at(-1)) };
}

function importInto(file, ...nodeFlags) {
  const root = mkdtempSync(join(scratch, 'shop-'));
  measure(here('../bin/vitrine.js'), 'init', '--root', root);
  const result = measure(...nodeFlags, here('../bin/vitrine.js'), 'catalog:import', file, '--root', root);
  rmSync(root, { recursive: true });
  return result;
}

const median = (results) => results.toSorted((a, b) => a.seconds - b.seconds)[results.length >> 1];
const show = (label, { seconds, cpuSeconds, megabytes }) =>
  console.log(`${label.padEnd(18)} ${seconds.toFixed(2)} s, ${cpuSeconds.toFixed(2)} s of CPU, peak ${megabytes} MB`);

function check(holds, claim) {
  console.log(`${holds ? 'holds' : 'MISSED'}: ${claim}`);
  if (!holds) process.exitCode = 1;
}

async function speed() {
  const file = values.file ? resolve(values.file) : await writeCatalog(join(scratch, 'small.csv'), 2000);
  const pairs = Array.from({ length: Number(values.runs) }, () => [
    measure(here('import/parse.js'), file),
    importInto(file),
  ]);
  const [parsing, importing] = [0, 1].map((side) => median(pairs.map((pair) => pair[side])));
  show('csv-parse', parsing);
  show('catalog:import', importing);
  const ratio = importing.seconds / parsing.seconds;
  check(
    ratio < MAX_RATIO_TO_PARSING || importing.seconds < FAST_ENOUGH_SECONDS,
    `${ratio.toFixed(1)} times the parsing (under ${MAX_RATIO_TO_PARSING}, or under ${FAST_ENOUGH_SECONDS} s)`,
  );
}

async function growth() {
  const perProduct = [];
  for (const count of [Number(values.products) / 5, Number(values.products)]) {
    const result = importInto(await writeCatalog(join(scratch, 'large.csv'), count), `--max-old-space-size=${HEAP_MB}`);
    show(`${count} products`, result);
    perProduct.push(result.cpuSeconds / count);
  }
  const ratio = perProduct[1] / perProduct[0];
  check(ratio < MAX_GROWTH_PER_PRODUCT, `five times the products cost ${ratio.toFixed(2)} times as much each`);
}

try {
  await build();
  for (const part of [speed, growth]) if (!values.only || values.only === part.name) await part();
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
