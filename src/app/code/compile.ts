import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire, SourceMap } from 'node:module';
import { join } from 'node:path';
import type { TransformFailure, TransformOptions, TransformResult } from 'esbuild';
import { fail, type Source } from '../../diagnostics/diagnostic';
import { readText } from '../../formats/text';
import { writeFileAtomically } from '../../formats/write-file';
import { packagePath } from '../../project/package-path';

/** Filled when the package is built, so that a new project need not compile the bundled modules. */
export const PRECOMPILED = packagePath('dist/code');

// Loaded at the first miss: a process that finds everything compiled never starts esbuild.
function transformSync(source: string, options: TransformOptions): TransformResult {
  return createRequire(import.meta.filename)('esbuild').transformSync(source, options);
}

const optionsFor = (file: string): TransformOptions => ({
  loader: file.endsWith('.ts') ? 'ts' : 'js',
  format: 'cjs',
  target: 'node20',
  banner: '"use strict";',
  define: { 'import.meta.dirname': '__dirname', 'import.meta.filename': '__filename' },
  supported: { 'dynamic-import': false },
});

function transform(source: string, file: string): string {
  try {
    return transformSync(source, optionsFor(file)).code;
  } catch (cause) {
    const [first] = (cause as Partial<TransformFailure>).errors ?? [];
    if (!first?.location) throw cause;
    return fail('code/syntax', first.text, { file, line: first.location.line, column: first.location.column + 1 });
  }
}

/** A module's TypeScript or JavaScript as CommonJS. Results are kept in `cacheFolder`, keyed by content. */
export function compileCode(file: string, cacheFolder: string, source = readText(file)): string {
  const key = createHash('sha256').update(JSON.stringify([optionsFor(file), source]));
  const name = `${key.digest('hex').slice(0, 32)}.js`;
  const cached = [PRECOMPILED, cacheFolder].map((folder) => join(folder, name)).find(existsSync);
  if (cached) return readFileSync(cached, 'utf8');
  const code = transform(source, file);
  try {
    writeFileAtomically(join(cacheFolder, name), code);
  } catch {
    // A read-only project only starts more slowly.
  }
  return code;
}

/** Starts the compiler, whose first use otherwise takes longer than the rest of a reload. */
export const startCompiler = (): void => void transformSync('', {});

/** Maps a place in compiled code back to its source. Compiles again, so it is for errors only. */
export function originalPosition({ file, line, column = 1 }: Source): Source {
  try {
    const { map } = transformSync(readText(file), { ...optionsFor(file), sourcemap: 'external' });
    const entry = new SourceMap(JSON.parse(map)).findEntry(line - 1, column - 1);
    if ('originalLine' in entry) return { file, line: entry.originalLine + 1, column: entry.originalColumn + 1 };
  } catch {
    // The file changed after it was loaded.
  }
  return { file, line: 1 };
}
