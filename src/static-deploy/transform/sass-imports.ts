import { posix } from 'node:path';
import { hashOf } from './content';
import { allPathsMatching, collectGraph, type StyleGraph, type StyleNode, type StyleSources } from './style-graph';

const LOAD_RULE = /(?:@(?:use|forward|import)|load-css\(\s*(?:\$url:)?)\s*((?:(?:"[^"\n]*"|'[^'\n]*')\s*,?\s*)+)/g;
const UNQUOTED_IMPORT = /^@import[ \t]+([\w./-]+)/gm;
const COMPUTED_LOAD = /load-css\((?!\s*(?:\$url:\s*)?(?:"[^"#]*"|'[^'#]*')\s*[,)])/;
const EVERY_MODULE = '*/';

/** A file's id is its published path, and for a file that a theme shadows also its place in the chain. */
export const sassId = (path: string, depth: number): string => (depth ? `${path}?${depth}` : path);

export function parseSassId(id: string): { path: string; depth: number } {
  const [, path = id, depth = 0] = /^(.*)\?(\d+)$/.exec(id) ?? [];
  return { path, depth: Number(depth) };
}

function spellings(path: string): string[] {
  const withPartial = (name: string): string[] => [name, name.replace(/[^/]*$/, '_$&')];
  if (/\.(s[ac]ss|css)$/.test(path)) return withPartial(path);
  return [path, `${path}/index`].flatMap((stem) =>
    ['scss', 'sass', 'css'].flatMap((type) => withPartial(`${stem}.${type}`)),
  );
}

/** Looks beside the importer, then from the theme's static root. A file that names itself gets the next in the chain. */
export function resolveSassImport(
  request: string,
  importer: string,
  exists: (id: string) => boolean,
): string | undefined {
  const from = parseSassId(importer);
  const fromRoot = posix.normalize(request).replace(/^\/+/, '');
  if (fromRoot.startsWith(EVERY_MODULE)) return fromRoot;
  const paths = request.startsWith('/') ? [fromRoot] : [posix.join(posix.dirname(from.path), request), fromRoot];
  return paths
    .flatMap(spellings)
    .map((path) => sassId(path, path === from.path ? from.depth + 1 : 0))
    .find(exists);
}

// Sass reads a request as a URL, in which `Name::` is not legal. `/Name/` is as long, so columns stay true.
const withRootPaths = (text: string): string =>
  text.replace(LOAD_RULE, (rule) => rule.replace(/(["'])(\w+|\*)::/g, '$1/$2/'));

function requestsIn(text: string): string[] {
  const quoted = [...text.matchAll(LOAD_RULE)].flatMap(([, list = '']) => list.match(/"[^"]*"|'[^']*'/g) ?? []);
  const unquoted = [...text.matchAll(UNQUOTED_IMPORT)].map(([, request = '']) => request);
  return [...quoted.map((request) => request.slice(1, -1)), ...unquoted];
}

export function collectSass(entry: string, { staticPackage, reader }: StyleSources): StyleGraph {
  const sourceOf = (id: string) => {
    const { path, depth } = parseSassId(id);
    return staticPackage.candidates(path)[depth];
  };
  const exists = (id: string): boolean => sourceOf(id) !== undefined;
  const gathered = (id: string): string =>
    staticPackage.project.modules
      .map(({ name }) => [name, `/${name}/${id.slice(EVERY_MODULE.length)}`] as const)
      .filter(([, request]) => resolveSassImport(request, id, exists))
      .map(([name, request]) => `@use ${JSON.stringify(request)} as module-${name};\n`)
      .join('');

  return collectGraph(entry, (id): StyleNode => {
    const source = sourceOf(id);
    const text = source ? withRootPaths(reader.text(source)) : gathered(id);
    const named = requestsIn(text).flatMap((request) => resolveSassImport(request, id, exists) ?? []);
    const computed = COMPUTED_LOAD.test(text) ? allPathsMatching(staticPackage, /\.s[ac]ss$/) : [];
    return { text, hash: hashOf(text), file: source?.file, imports: [...named, ...computed] };
  });
}
