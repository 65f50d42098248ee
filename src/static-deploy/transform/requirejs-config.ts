import { join } from 'node:path';
import { compileFunction } from 'node:vm';
import { fail, messageOf } from '../../diagnostics/diagnostic';
import type { StaticPackage } from '../plan/static-package';
import { confinedFile, type SourceFile } from '../plan/web-folder';
import type { SourceReader } from './source-reader';
import type { Step } from './step';

/** Makes RequireJS ask for `.min.js`. Magento loads it when `dev/js/minify_files` is on. */
export const MIN_RESOLVER = `(function (context) {
    var plainUrl = context.nameToUrl;

    context.nameToUrl = function () {
        var url = plainUrl.apply(context, arguments);

        return url.startsWith(context.config.baseUrl) ? url.replace(/(\\.min)?\\.js$/, '.min.js') : url;
    };
})(require.s.contexts._);
`;

/** Every `requirejs-config.js` of a package, weakest first. They accumulate: none overrides another. */
export function requireConfigFiles({ project, fallback, theme }: StaticPackage): SourceFile[] {
  const inside = (component: string, ...folder: string[]): SourceFile[] => {
    const file = join(component, ...folder, 'requirejs-config.js');
    return project.files.isFile(file) ? [confinedFile(file, component)] : [];
  };
  return [
    ...project.baseLayer.web.toReversed().flatMap((web) => inside(web)),
    ...project.modules.flatMap(({ path }) => ['base', theme.area].flatMap((area) => inside(path, 'view', area))),
    ...fallback.themes
      .toReversed()
      .flatMap(({ path }) => [...project.modules.flatMap(({ name }) => inside(path, name)), ...inside(path)]),
  ];
}

/** One broken file would stop every script on every page. The text is parsed, never run. */
function checkSyntax(text: string, file: string): void {
  try {
    compileFunction(text, [], { filename: 'config' });
  } catch (cause) {
    const line = Number(/^config:(\d+)/.exec((cause as Error).stack ?? '')?.[1] ?? 1);
    fail('static/syntax', `${messageOf(cause).replace(/^SyntaxError: /, '')}.`, { file, line });
  }
}

export function requireConfigStep(staticPackage: StaticPackage, reader: SourceReader): Step {
  const sources = requireConfigFiles(staticPackage);
  const run = async () => {
    const parts = sources.map((source) => {
      const text = reader.text(source);
      checkSyntax(text, source.file);
      return `(function() {\n${text}\nrequire.config(config);\n})();\n`;
    });
    return { '': `(function(require){\n${parts.join('')}\n\n\n})(require);` };
  };
  return { name: 'requirejs-config', inputs: sources.map((source) => reader.content(source).hash), run };
}
