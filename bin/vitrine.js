#!/usr/bin/env node
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';

// Only a checkout has the build script; it keeps dist/ in step with src/.
const buildScript = new URL('../scripts/build.js', import.meta.url);
if (existsSync(buildScript)) await (await import(buildScript)).build();

await createRequire(import.meta.url)('../dist/cli/main.js').main(process.argv);
