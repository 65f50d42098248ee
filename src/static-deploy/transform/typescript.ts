import type { Plugin } from 'esbuild';
import { decodeText } from '../../formats/text';
import type { Content } from './content';
import { blaming } from './esbuild-failure';
import { sourceUrl, withSourceMap } from './source-map';
import type { Step } from './step';

// The default export is the module's value, as Magento's components and mixins expect. Named exports ride on it.
const RETURN_VALUE = `var { default: __value, ...__named } = module.exports;
if (Object(__value) === __value) Object.defineProperties(__value, Object.getOwnPropertyDescriptors(__named));
if (__value !== undefined) return __value;
return Object.keys(__named).length ? module.exports : (module.exports = undefined);
});`;

// Awaiting a module that exports `then` calls it, which lets `import()` wait for RequireJS.
const lazyModule = (id: string): string => `export const then = (resolve, reject) =>
  require([${JSON.stringify(id)}], (value) => resolve({ ...value, default: value }), reject);`;

const amdId = (request: string): string => (request.startsWith('.') ? request.replace(/\.[jt]s$/, '') : request);

function amdImports(dependencies: Set<string>): Plugin {
  return {
    name: 'amd-imports',
    setup(build) {
      build.onResolve({ filter: /./ }, ({ path, kind }) => {
        if (kind === 'dynamic-import') return { path: amdId(path), namespace: 'lazy' };
        dependencies.add(amdId(path));
        return { path: amdId(path), external: true };
      });
      build.onLoad({ filter: /./, namespace: 'lazy' }, ({ path }) => ({ contents: lazyModule(path) }));
    },
  };
}

/** One TypeScript file as one AMD module. Its imports are AMD ids, and are not bundled. */
export function typescriptStep(path: string, from: string, file: string, content: Content, sourceMap: boolean): Step {
  const run = async () => {
    const { build } = await import('esbuild');
    const dependencies = new Set<string>();
    const { outputFiles } = await build({
      stdin: { contents: decodeText(content.bytes(), file), loader: 'ts', sourcefile: sourceUrl(from) },
      outfile: 'out.js',
      bundle: true,
      write: false,
      format: 'cjs',
      target: 'es2022',
      tsconfigRaw: {},
      sourcemap: sourceMap && 'external',
      logLevel: 'silent',
      // The dependencies are known only afterwards. They take this line's place, which leaves the map true.
      banner: { js: '// define' },
      footer: { js: RETURN_VALUE },
      plugins: [amdImports(dependencies)],
    }).catch(blaming('static/typescript', file));
    const textOf = (name: string): string | undefined => outputFiles.find((output) => output.path.endsWith(name))?.text;
    const code = textOf('out.js') ?? '';
    // Plugins are asked in no fixed order; the order in the code is the author's.
    const position = (id: string): number => code.indexOf(`require(${JSON.stringify(id)})`);
    const ids = ['require', 'exports', 'module', ...[...dependencies].sort((a, b) => position(a) - position(b))];
    const opening = `define(${JSON.stringify(ids)}, function (require, exports, module) { 'use strict';`;
    return withSourceMap(path, opening + code.slice(code.indexOf('\n')), textOf('out.js.map'));
  };
  return { name: 'typescript', tool: 'esbuild', inputs: [from, content.hash, sourceMap], run };
}
