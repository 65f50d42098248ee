import { decodeText } from '../../formats/text';
import { blaming } from './esbuild-failure';
import { sourceUrl, withInlineMap, withSourceMap } from './source-map';
import type { Outputs, Step } from './step';

// RequireJS finds the dependencies of such a factory by searching its text for `require(`.
const SCANNED_FACTORY = /\bdefine\s*\(\s*(?:["'][^"']*["']\s*,\s*)?(?:function\s*\w*\s*)?\(?\s*require\b/;

export const isMinifiable = (path: string): boolean => /(?<![.-]min)\.(js|css)$/.test(path);

/** `file` is the source that a syntax error is reported in. */
export function minifyStep(path: string, input: Outputs, sourceMap: boolean, file: string | undefined): Step {
  const { '': content, '.map': map } = input;
  const run = async () => {
    const { transform } = await import('esbuild');
    const text = decodeText(content.bytes(), file ?? path);
    const result = await transform(map ? withInlineMap(path, text, map.bytes()) : text, {
      loader: path.endsWith('.css') ? 'css' : 'js',
      sourcefile: sourceUrl(path),
      minifyWhitespace: true,
      minifySyntax: true,
      minifyIdentifiers: !SCANNED_FACTORY.test(text),
      sourcemap: sourceMap && 'external',
      logLevel: 'silent',
    }).catch(blaming('static/syntax', file));
    return withSourceMap(path, result.code, result.map);
  };
  return {
    name: 'minify',
    tool: 'esbuild',
    inputs: [path, content.hash, map?.hash, sourceMap],
    weight: content.size,
    run,
  };
}
