#!/usr/bin/env node
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';

// Only a checkout has the build script; it keeps dist/ in step with src/.
const buildScript = new URL('../scripts/build.js', import.meta.url);
if (existsSync(buildScript)) await (await import(buildScript)).build();

if (existsSync(new URL('../dist/cli/main.js', import.meta.url))) {
  await createRequire(import.meta.url)('../dist/cli/main.js').main(process.argv);
} else {
  console.error(`error  install/not-built
  Vitrine was installed from git without its "prepare" script, which builds it.
  Install it again with scripts allowed, or from the tarball that "npm pack" makes in a checkout.`);
  process.exitCode = 1;
}
