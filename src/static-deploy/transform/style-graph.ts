import type { StaticPackage } from '../plan/static-package';
import type { SourceReader } from './source-reader';

export interface StyleFile {
  readonly text: string;
  /** Of `text`. */
  readonly hash: string;
  /** Absent for text that Vitrine made up. */
  readonly file?: string;
}

/** A stylesheet and all that it may import, by id, the entry first. A compiler sees nothing else. */
export type StyleGraph = ReadonlyMap<string, StyleFile>;

export interface StyleNode extends StyleFile {
  /** The ids that the text may import. A few too many do no harm. */
  readonly imports: readonly string[];
}

export function collectGraph(entry: string, load: (id: string) => StyleNode | undefined): StyleGraph {
  const graph = new Map<string, StyleFile>();
  const ids = new Set([entry]);
  for (const id of ids) {
    const node = load(id);
    if (!node) continue;
    graph.set(id, { text: node.text, hash: node.hash, file: node.file });
    for (const imported of node.imports) ids.add(imported);
  }
  return graph;
}

export const graphInputs = (graph: StyleGraph): string[] => [...graph].map(([id, { hash }]) => `${id} ${hash}`);

export const graphWeight = (graph: StyleGraph): number =>
  [...graph.values()].reduce((sum, { text }) => sum + text.length, 0);

/** For an import whose path is computed: every file that it could mean. */
export function allPathsMatching(staticPackage: StaticPackage, pattern: RegExp): string[] {
  const modules = [undefined, ...staticPackage.project.allModules.keys()];
  const paths = modules.flatMap((module) => [...staticPackage.filesOf(module).keys()]);
  return paths.filter((path) => pattern.test(path)).sort();
}

export interface StyleSources {
  readonly staticPackage: StaticPackage;
  readonly reader: SourceReader;
}
