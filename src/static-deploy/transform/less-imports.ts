import { join, posix } from 'node:path';
import { MODULE_NAME, type StaticPackage } from '../plan/static-package';
import { hashOf } from './content';
import { resolveLessImport } from './less-paths';
import { allPathsMatching, collectGraph, type StyleGraph, type StyleNode, type StyleSources } from './style-graph';

const IMPORT = /@import\s*(\([\w\s,]*\))?\s*(?:url\(\s*)?(?:"([^"\n]+)"|'([^'\n]+)'|([^\s"'();]+))/g;
const MAGENTO_IMPORT = /\/\/@magento_import(\s+\(reference\))?\s+["']([^"']+)["']\s*;/g;

/** The paths that `//@magento_import` stands for. A theme's copy moves its module to the end. */
function gatheredPaths(staticPackage: StaticPackage, path: string): string[] {
  const { project, fallback, theme } = staticPackage;
  const isFile = (...segments: string[]): boolean => project.files.isFile(join(...segments, 'web', path));
  const hasFile = (name: string): boolean => staticPackage.filesOf(name).has(`${name}/${path}`);
  const modules = new Set(
    project.modules
      .filter(
        (module) => hasFile(module.name) && [theme.area, 'base'].some((area) => isFile(module.path, 'view', area)),
      )
      .map(({ name }) => name),
  );
  for (const { path: themePath } of fallback.themes.toReversed()) {
    for (const name of project.files.folders(themePath)) {
      if (!MODULE_NAME.test(name) || !hasFile(name) || !isFile(themePath, name)) continue;
      modules.delete(name);
      modules.add(name);
    }
  }
  const unprefixed = staticPackage.filesOf(undefined).has(path) ? [path] : [];
  return [...unprefixed, ...[...modules].map((name) => `${name}/${path}`)];
}

// The imports stay on the directive's line, so that errors further down keep their line numbers.
function expandMagentoImports(text: string, id: string, staticPackage: StaticPackage): string {
  return text.replace(MAGENTO_IMPORT, (_, reference: string | undefined, request: string) => {
    const folder = posix.dirname(id).replace(/^[A-Za-z0-9]+_\w+(\/|$)/, '');
    const paths = gatheredPaths(staticPackage, resolveLessImport(request, folder));
    return paths.map((path) => `@import${reference ?? ''} '::${path}';`).join(' ');
  });
}

function loadNode(id: string, { staticPackage, reader }: StyleSources): StyleNode | undefined {
  const [source] = staticPackage.candidates(id);
  if (!source) return undefined;
  const written = reader.text(source);
  const text = written.includes('//@magento_import') ? expandMagentoImports(written, id, staticPackage) : written;
  const imports = [...text.matchAll(IMPORT)].flatMap(([, options = '', ...forms]) => {
    const request = forms.find(Boolean) ?? '';
    if (request.endsWith('.css') && !/less|inline/.test(options)) return [];
    if (request.includes('@{')) return allPathsMatching(staticPackage, /\.(less|css)$/);
    return resolveLessImport(request, posix.dirname(id));
  });
  const hash = text === written ? reader.content(source).hash : hashOf(text);
  return { text, hash, file: source.file, imports };
}

/** Collects LESS graphs. The stylesheets of a package share most files, so each is looked at once. */
export function lessCollector(sources: StyleSources): (entry: string) => StyleGraph {
  const nodes = new Map<string, StyleNode | undefined>();
  return (entry) =>
    collectGraph(entry, (id) => {
      if (!nodes.has(id)) nodes.set(id, loadNode(id, sources));
      return nodes.get(id);
    });
}
