import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { compileFunction } from 'node:vm';
import { type Diagnostic, DiagnosticError, error, fail, messageOf, type Source } from '../../diagnostics/diagnostic';
import { didYouMean } from '../../diagnostics/suggest';
import { keepingLastResults } from '../../formats/last-results';
import { readText } from '../../formats/text';
import { packagePath } from '../../project/package-path';
import type { Project } from '../../project/project';
import { compileCode, originalPosition } from './compile';

type Exports = Record<string, unknown>;

const WRAPPER_PARAMETERS = ['exports', 'require', 'module', '__filename', '__dirname'];
const packageRequire = createRequire(packagePath('package.json'));

/** Kept beyond one application, so that a reload compiles only what changed. */
const wrapperOf = keepingLastResults((source, file, cacheFolder: string) =>
  compileFunction(compileCode(file, cacheFolder, source), WRAPPER_PARAMETERS, { filename: file }),
);

function requirePackage(specifier: string, importer: string): unknown {
  // A module may use Vitrine's own dependencies without installing them.
  for (const from of [createRequire(importer), packageRequire]) {
    let resolved: string;
    try {
      resolved = from.resolve(specifier);
    } catch {
      continue;
    }
    return from(resolved);
  }
  return undefined;
}

/**
 * Runs modules' code with no build step. Unlike Node's loader it is synchronous, which lets classes be found by name
 * as they are needed, and it forgets everything with its application, which lets developer mode reload code.
 */
export class CodeLoader {
  private readonly loaded = new Map<string, { exports: Exports }>();
  private readonly seen = new Set<string>();

  constructor(
    private readonly project: Project,
    private readonly publicApi: object,
    private readonly onLoad: (file: string, exports: Exports) => void,
  ) {}

  /** The code file for a path that may lack its extension. */
  find(path: string): string | undefined {
    const stem = path.replace(/\.[jt]s$/, '');
    return [`${stem}.ts`, `${stem}.js`, join(stem, 'index.ts'), join(stem, 'index.js')].find((file) =>
      this.project.files.isFile(file),
    );
  }

  load(file: string): Exports {
    const known = this.loaded.get(file);
    if (known) return known.exports;
    const module = { exports: {} };
    const run = wrapperOf(readText(file), file, join(this.project.root, 'var/cache/code'));
    const require = (specifier: string): unknown => this.require(specifier, file);
    this.seen.add(file);
    this.loaded.set(file, module);
    try {
      run(module.exports, require, module, file, dirname(file));
    } catch (cause) {
      this.loaded.delete(file);
      throw new DiagnosticError(this.explain(cause, 'code/load-failed'), { cause });
    }
    this.onLoad(file, module.exports);
    return module.exports;
  }

  hasRead(file: string): boolean {
    return this.seen.has(file);
  }

  /** Anything thrown, as a diagnostic at the innermost line of module code on its stack, or else at `fallback`. */
  explain(thrown: unknown, code: string, fallback?: Partial<Source>): Diagnostic {
    const own = thrown instanceof DiagnosticError ? thrown.diagnostics[0] : undefined;
    if (own?.file) return own;
    const at = this.sourceOf(thrown) ?? fallback;
    return error(own?.code ?? code, messageOf(thrown), at, own?.remedy);
  }

  sourceOf(thrown: unknown): Source | undefined {
    const stack = thrown instanceof Error ? (thrown.stack ?? '') : '';
    for (const [, file = '', line, column] of stack.matchAll(/^\s+at (?:async )?(?:.*? \()?(.+):(\d+):(\d+)\)?$/gm)) {
      if (this.seen.has(file)) return originalPosition({ file, line: Number(line), column: Number(column) });
    }
    return undefined;
  }

  private require(specifier: string, importer: string): unknown {
    if (specifier === 'vitrine') return this.publicApi;
    const [first = '', ...rest] = specifier.split('/');
    const folder = first.startsWith('.') ? join(dirname(importer), first) : this.project.allModules.get(first)?.path;
    const path = folder && join(folder, ...rest);
    if (path?.endsWith('.json') && this.project.files.isFile(path)) {
      this.seen.add(path);
      return JSON.parse(readFileSync(path, 'utf8'));
    }
    const file = path && this.find(path);
    const found = file ? this.load(file) : !path && requirePackage(specifier, importer);
    const remedy = (): string | undefined => (path ? undefined : didYouMean(first, this.project.allModules.keys()));
    return found || fail('code/missing-import', `Cannot find "${specifier}".`, undefined, remedy());
  }
}
