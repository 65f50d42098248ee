// Static deploy against `cp -r` of its own result, `less` alone and, if given, the Go deployer.
// Usage: node bench/deploy.js [--checkout MAGENTO_FOLDER] [--go BINARY] [--runs N] [--only checkout|bundled|generated]
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { build } from '../scripts/build.js';
import { benchCheckout } from './deploy/checkout.js';
import { benchBundled, benchGenerated } from './deploy/generated.js';

const text = { type: 'string' };
const { values } = parseArgs({ options: { checkout: text, go: text, only: text, runs: { ...text, default: '3' } } });
const scratch = mkdtempSync(join(tmpdir(), 'vitrine-bench-'));
const settings = { scratch, runs: Number(values.runs), go: values.go && resolve(values.go) };
const parts = {
  checkout: () => values.checkout && benchCheckout(resolve(values.checkout), settings),
  bundled: () => benchBundled(settings),
  generated: () => benchGenerated(settings),
};

try {
  await build();
  for (const [name, part] of Object.entries(parts)) if (!values.only || values.only === name) await part();
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
