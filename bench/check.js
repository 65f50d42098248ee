// `check` and `layout:tree` on a Magento checkout, against their targets and against parsing its layout XML alone.
// Usage: node bench/check.js MAGENTO_FOLDER [--runs N]
import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { build } from '../scripts/build.js';
import { bin, show, target } from './deploy/measure.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { runs: { type: 'string', default: '3' } },
});
if (!positionals[0]) throw new Error('Name a Magento checkout.');
const root = resolve(positionals[0]);
const here = (path) => fileURLToPath(new URL(path, import.meta.url));

const PRODUCT_PAGE = ['default', 'catalog_product_view', 'catalog_product_view_type_simple', '--theme', 'Magento/luma'];
const cases = {
  'parsing the layouts alone': { args: [here('check/parse.cjs'), root] },
  'layout:tree, product page': { args: [bin, 'layout:tree', ...PRODUCT_PAGE, '--root', root], limit: 1.5 },
  'layout:explain, product page': { args: [bin, 'layout:explain', 'logo', ...PRODUCT_PAGE, '--root', root] },
  'check, all themes': { args: [bin, 'check', '--json', '--root', root], limit: 10 },
};

function measure(args) {
  const started = performance.now();
  const options = { stdio: ['ignore', 'ignore', 'ignore', 'pipe'] };
  const { output } = spawnSync(process.execPath, ['--require', here('check/usage.cjs'), ...args], options);
  return { elapsed: (performance.now() - started) / 1000, ...JSON.parse(output[3]) };
}

await build();
const rounds = Array.from({ length: Number(values.runs) }, () => Object.values(cases).map(({ args }) => measure(args)));
const median = (index, key) => rounds.map((round) => round[index][key]).sort((a, b) => a - b)[rounds.length >> 1];
for (const [index, [name, { limit }]] of Object.entries(cases).entries()) {
  if (limit) target(name, median(index, 'elapsed'), 's', limit);
  else show(name, median(index, 'elapsed'), 's');
  show(
    '  CPU time',
    median(index, 'cpu'),
    's',
    `${(median(index, 'cpu') / median(0, 'cpu')).toFixed(1)} times the parsing`,
  );
  show('  peak memory', median(index, 'megabytes'), 'MB');
}
