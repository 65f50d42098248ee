import { createRequire } from 'node:module';
import { packagePath } from './package-path';

/** Published under Magento's paths. */
const LIBRARIES = {
  'jquery.js': 'jquery/dist/jquery.min.js',
  'jquery/ui-modules/version.js': 'jquery-ui/ui/version.js',
  'jquery/ui-modules/widget.js': 'jquery-ui/ui/widget.js',
  'knockoutjs/knockout.js': 'knockout/build/output/knockout-latest.js',
  'requirejs/require.js': 'requirejs/require.js',
  'underscore.js': 'underscore/underscore-umd.js',
};

let files: ReadonlyMap<string, string> | undefined;

/** The npm packages' files that the browser runtime is built on, by published path. */
export function browserLibraries(): ReadonlyMap<string, string> {
  const { resolve } = createRequire(packagePath('package.json'));
  files ??= new Map(Object.entries(LIBRARIES).map(([path, request]) => [path, resolve(request)]));
  return files;
}

export const isLibrary = (file: string): boolean => [...(files?.values() ?? [])].includes(file);

/** These are smaller as their makers minified them. */
export const isMinifiedLibrary = (file: string): boolean =>
  ['jquery.js', 'knockoutjs/knockout.js'].some((path) => files?.get(path) === file);
