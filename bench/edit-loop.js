// From saving each kind of change to seeing it in Chromium, on a product page of the demo, beside a plain reload.
// Usage: node bench/edit-loop.js [--runs N] [--page PATH]
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { CHANGES, LOOP_FILES, pageShows, THEME } from '../test/dev/changes.js';
import { launchBrowser } from '../test/support/browser.js';
import { bin } from './deploy/measure.js';
import { listen, scratchFolder, vitrine } from './storefront/shop.js';

const TARGET_MS = 300;
/** On the page all along. */
const UNCHANGED = 'Atelier';
const { values } = parseArgs({
  options: { runs: { type: 'string', default: '5' }, page: { type: 'string', default: '/linen-market-dress.html' } },
});

const root = scratchFolder();
vitrine(root, 'init', '--demo');
const product = (path) => createRequire(import.meta.url)(`../dist/${path}.js`);
const app = product('open-application').openApplication(new (product('project/project').Project)(root), {});
const shop = {
  write(files) {
    for (const [path, text] of Object.entries(files)) {
      mkdirSync(dirname(join(root, path)), { recursive: true });
      writeFileSync(join(root, path), text);
    }
  },
  // As config:set does, without the time that a command takes to start.
  set: (path, value) =>
    app
      .objects('global')
      .get(product('app/config-writer').ConfigWriter)
      .save({ scope: 'default', code: '', path, value }),
};
shop.write(LOOP_FILES);
vitrine(root, 'config:set', 'design/theme/theme_id', 'Acme/shop');
const { child, url } = await listen([bin, 'serve', '--port', '0', '--mode', 'developer', '--root', root]);

/** The time that the server's main thread has run, which other programs do not lengthen. Linux only. */
function serverMs() {
  try {
    return Number(readFileSync(`/proc/${child.pid}/schedstat`, 'utf8').split(' ')[0]) / 1e6;
  } catch {
    return Number.NaN;
  }
}

const browser = await launchBrowser();
const page = await browser.newPage();
let onSeen;
await page.exposeFunction('seen', (at) => onSeen(at));
// Animation frames start only once a page can be painted.
await page.addInitScript(`(function look() {
  requestAnimationFrame(() => {
    if (window.name && !window.isOld && (${pageShows})(window.name)) {
      window.name = '';
      seen(Date.now());
    }
    look();
  });
})()`);
await page.goto(url + values.page);

async function settled() {
  await page.waitForLoadState();
  const isBusy = await page.waitForEvent('request', { timeout: 700 }).catch(() => false);
  if (isBusy) await settled();
}

async function measure(change, word) {
  await settled();
  await page.evaluate((marks) => void Object.assign(window, marks), { name: word, isOld: word === UNCHANGED });
  const seen = new Promise((done) => {
    onSeen = done;
  });
  const [started, used] = [Date.now(), serverMs()];
  await change(shop, word);
  const seenAt = await Promise.race([seen, setTimeout(30_000, Number.NaN, { ref: false })]);
  return { ms: seenAt - started, cpu: serverMs() - used };
}

const cases = { 'a reload, nothing changed': () => page.evaluate(() => location.reload()), ...CHANGES };
const results = Object.fromEntries(Object.keys(cases).map((name) => [name, []]));
let count = 0;
// The first round warms the compilers and is not counted.
for (let round = 0; round <= Number(values.runs); round++) {
  if (round) await Promise.all([page.waitForEvent('load'), rm(join(root, THEME, 'Acme_Loop'), { recursive: true })]);
  for (const [name, change] of Object.entries(cases)) {
    const word = name in CHANGES ? `Word${count++}x` : UNCHANGED;
    const result = await measure(change, word);
    if (round) results[name].push(result);
  }
}
await browser.close();
await app.close();

const median = (list, key) => list.map((result) => result[key]).sort((a, b) => a - b)[list.length >> 1];
const [reload] = Object.values(results);
const cell = (value, digits = 0) => value.toFixed(digits).padStart(12);
console.log(
  `${'Change'.padEnd(32)}${['to visible', 'x a reload', 'server CPU'].map((title) => title.padStart(12)).join('')}`,
);
for (const [name, list] of Object.entries(results)) {
  const ms = median(list, 'ms');
  // Sass is as fast as its compiler allows.
  const hasTarget = name in CHANGES && name !== 'style';
  const verdict = hasTarget ? `  target ${TARGET_MS} ms: ${ms <= TARGET_MS ? 'met' : 'MISSED'}` : '';
  if (hasTarget && !(ms <= TARGET_MS)) process.exitCode = 1;
  console.log(
    `${name.padEnd(32)}${cell(ms)}${cell(ms / median(reload, 'ms'), 2)}${cell(median(list, 'cpu'))}${verdict}`,
  );
}
process.exit();
