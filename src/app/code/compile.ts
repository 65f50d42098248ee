import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { join } from 'node:path';
import { type TransformFailure, type TransformOptions, transformSync, version } from 'esbuild';
import { fail, type Source } from '../../diagnostics/diagnostic';
import { readText } from '../../formats/text';
import { writeFileAtomically } from '../../formats/write-file';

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
export function compileCode(file: string, cacheFolder: string): string {
  const source = readText(file);
  const key = createHash('sha256').update(JSON.stringify([version, optionsFor(file), source]));
  const cached = join(cacheFolder, `${key.digest('hex').slice(0, 32)}.js`);
  if (existsSync(cached)) return readFileSync(cached, 'utf8');
  const code = transform(source, file);
  try {
    writeFileAtomically(cached, code);
  } catch {
    // A read-only project only starts more slowly.
  }
  return code;
}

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
