// Compiles src/ to dist/, file by file. CommonJS, because Node starts it a third faster than ES modules.
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

const source = fileURLToPath(new URL('../src', import.meta.url));
const output = fileURLToPath(new URL('../dist', import.meta.url));
const optionsChangedAt = statSync(fileURLToPath(import.meta.url)).mtimeMs;
const outputOf = (file) => join(output, file.replace(/\.ts$/, '.js'));

function isStale(file) {
  const built = statSync(outputOf(file), { throwIfNoEntry: false });
  return !built || built.mtimeMs < Math.max(statSync(join(source, file)).mtimeMs, optionsChangedAt);
}

// Several commands may build at once, so none may see half a file.
function publish(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(`${path}.${process.pid}`, text);
  renameSync(`${path}.${process.pid}`, path);
}

async function compile(file) {
  const { transform } = await import('esbuild');
  const { code } = await transform(readFileSync(join(source, file), 'utf8'), {
    sourcefile: join('src', file),
    loader: 'ts',
    format: 'cjs',
    platform: 'node',
    target: 'node20',
    define: { 'import.meta.dirname': '__dirname', 'import.meta.filename': '__filename' },
    supported: { 'dynamic-import': false },
    banner: '"use strict";',
    // esbuild exports through two getters, which every use of an import would pay for. No export is ever reassigned.
    footer: 'module.exports = Object.defineProperty({ ...module.exports }, "__esModule", { value: true });',
  });
  publish(outputOf(file), code);
}

/** Brings dist/ up to date. Costs a few milliseconds when nothing changed. */
export async function build() {
  const manifest = join(output, 'package.json');
  if (!existsSync(manifest)) publish(manifest, '{ "type": "commonjs" }\n');
  const files = readdirSync(source, { recursive: true }).filter((file) => /(?<!\.d)\.ts$/.test(file));
  await Promise.all(files.filter(isStale).map(compile));
}

/** Compiles the bundled modules ahead. One that is edited later is compiled by the project that loads it. */
export function precompileModules() {
  const { compileCode, PRECOMPILED } = createRequire(import.meta.url)('../dist/app/code/compile.js');
  const modules = fileURLToPath(new URL('../modules', import.meta.url));
  for (const file of readdirSync(modules, { recursive: true })) {
    if (file.endsWith('.ts') && file.split(sep)[1] !== 'view') compileCode(join(modules, file), PRECOMPILED);
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  await build();
  precompileModules();
}
