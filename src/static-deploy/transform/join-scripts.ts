import { MAP_COMMENT, withSourceMap } from './source-map';
import type { Outputs, Step } from './step';

export const LOADER_PARTS = [
  'mage/requirejs/prepare.js',
  'requirejs/require.js',
  'mage/requirejs/bundled.js',
  'mage/requirejs/mixins.js',
  'requirejs-config.js',
  'mage/requirejs/start.js',
];

export interface Part {
  readonly outputs: Outputs;
  /** With a path, the part does not run: it is laid ready for when RequireJS asks for that file. */
  readonly path?: string;
}

/** Scripts start on a line of their own, so that their source maps only have to move down. */
function piecesOf({ outputs, path }: Part): [opening: string, code: string, closing: string] {
  const text = outputs['']
    .bytes()
    .toString()
    .replace(/^\uFEFF/, '');
  const slot = `vitrine.files[${JSON.stringify(path)}]=`;
  if (path && !path.endsWith('.js')) return [slot, JSON.stringify(text), ';\n'];
  const code = text.replace(MAP_COMMENT, '').trimEnd();
  return path ? [`${slot}function(){\n`, code, '\n};\n'] : ['', code, '\n;\n'];
}

/** Several finished files as one script. */
export function joinStep(path: string, parts: readonly Part[], sourceMap: boolean): Step {
  const run = async () => {
    const sections: string[] = [];
    let [joined, line] = ['', 0];
    for (const part of parts) {
      const [opening, code, closing] = piecesOf(part);
      const map = part.outputs['.map']?.bytes();
      if (map) sections.push(`{"offset":{"line":${opening ? line + 1 : line},"column":0},"map":${map}}`);
      joined += opening + code + closing;
      line += (opening + code + closing).split('\n').length - 1;
    }
    const map = sourceMap && sections.length ? `{"version":3,"sections":[${sections.join()}]}` : undefined;
    return withSourceMap(path, joined, map);
  };
  const inputs = parts.map((part) => [part.path, part.outputs[''].hash, part.outputs['.map']?.hash]);
  return { name: 'bundle', inputs: [path, inputs, sourceMap], weight: Number.MAX_SAFE_INTEGER, run };
}
