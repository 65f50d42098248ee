// Lighthouse's phone profile on the demo's category, product and cart pages, in production mode.
//
//   node bench/lighthouse.js [--lighthouse FOLDER] [--runs 3] [--reports FOLDER]
//
// --lighthouse names a folder whose node_modules has Lighthouse. Without it, one is installed in a temporary folder.
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { findChromium } from '../test/support/browser.js';
import { crawl, createShop, scratchFolder, serve, threeLineCart, vitrine } from './storefront/shop.js';

const TARGETS = { performance: 98, accessibility: 100, layoutShift: 0.01 };

const { values: options } = parseArgs({
  options: { lighthouse: { type: 'string' }, runs: { type: 'string', default: '3' }, reports: { type: 'string' } },
});

function install() {
  const folder = scratchFolder();
  execFileSync('npm', ['install', '--prefix', folder, '--no-audit', '--no-fund', 'lighthouse@12'], {
    stdio: 'inherit',
  });
  return folder;
}

const installation = createRequire(join(resolve(options.lighthouse ?? install()), 'package.json'));
const load = (name) => import(pathToFileURL(installation.resolve(name)));
const { default: lighthouse } = await load('lighthouse');
const { default: puppeteer } = await load('puppeteer-core');

/** One visit with empty caches. Lighthouse keeps cookies, and so the cart. */
async function audit(browser, url) {
  const { lhr, report } = await lighthouse(
    url,
    { output: 'html', logLevel: 'error' },
    undefined,
    await browser.newPage(),
  );
  if (lhr.runtimeError) throw new Error(lhr.runtimeError.message);
  const score = (category) => Math.round(lhr.categories[category].score * 100);
  const measure = (id) => lhr.audits[id].numericValue;
  const figures = {
    performance: score('performance'),
    accessibility: score('accessibility'),
    bestPractices: score('best-practices'),
    seo: score('seo'),
    layoutShift: Number(measure('cumulative-layout-shift').toFixed(4)),
    largestPaintMs: Math.round(measure('largest-contentful-paint')),
    blockingMs: Math.round(measure('total-blocking-time')),
    // Lighthouse's own rating of the machine. If it varies between pages, other work has spoilt the run.
    machineSpeed: Math.round(lhr.environment.benchmarkIndex),
  };
  const failed = Object.values(lhr.audits).filter((result) => result.score !== null && result.score < 0.9);
  return { figures, failed: failed.map(({ id }) => id), report };
}

const meetsTargets = ({ performance, accessibility, layoutShift }) =>
  performance >= TARGETS.performance && accessibility >= TARGETS.accessibility && layoutShift < TARGETS.layoutShift;

const root = createShop({});
const { url } = await serve(root);
vitrine(root, 'config:set', 'web/unsecure/base_url', url);
const pages = { category: '/women.html', product: '/house-blend-coffee.html', cart: '/checkout/cart/' };
const cookies = (await threeLineCart(url, (await crawl(url)).addable)).split('; ').map((pair) => pair.split('='));

const browser = await puppeteer.launch({
  executablePath: findChromium(),
  args: ['--no-sandbox', '--disable-background-networking', '--disable-component-update'],
});
await browser.setCookie(...cookies.map(([name, value]) => ({ name, value, domain: new URL(url).hostname })));
const results = {};
for (const [name, path] of Object.entries(pages)) {
  // The first visit is not counted: it fills the page cache and makes the resized images.
  const runs = [];
  for (let run = 0; run <= Number(options.runs); run++) runs.push(await audit(browser, url + path));
  const counted = runs.slice(1).sort((a, b) => a.figures.performance - b.figures.performance);
  const median = counted[Math.floor(counted.length / 2)];
  results[name] = median.figures;
  console.log(`${name}: ${median.failed.join(', ') || 'no audit'} under 90`);
  if (options.reports) {
    mkdirSync(options.reports, { recursive: true });
    writeFileSync(join(options.reports, `${name}.html`), median.report);
  }
}
await browser.close();
console.table(results);
process.exit(Object.values(results).every(meetsTargets) ? 0 : 1);
