import { BUNDLE_FOLDER, BUNDLE_INDEX, type BundleIndex, SHARED_BUNDLE } from '../../project/script-bundles';
import { type Content, contentOf } from '../transform/content';
import { joinStep, type Part } from '../transform/join-scripts';
import type { PackageBuilder, Workshop } from '../transform/package-builder';
import { requireConfigStep } from '../transform/requirejs-config';
import { type AmdConfig, amdConfigStep } from './amd-config';
import { ModuleGraph } from './module-graph';
import { PageTypes } from './page-types';

interface Draft {
  readonly path: string;
  readonly handles: string[];
  readonly parts: readonly Part[];
}

const pathsOf = (parts: readonly Part[]): string[] => parts.flatMap(({ path }) => path ?? []);

/** Page types that need the same files share a bundle, and one that needs no more than every page has none. */
async function draftPages(pages: PageTypes, graph: ModuleGraph, shared: ReadonlyMap<string, Part>): Promise<Draft[]> {
  const { handles } = pages;
  const needs = await Promise.all(handles.map((handle) => graph.filesFor(pages.idsOfPage(handle))));
  const drafts = new Map<string, Draft>();
  for (const [index, handle] of handles.entries()) {
    const parts = [...(needs[index] ?? [])].flatMap(([path, part]) => (shared.has(path) ? [] : part));
    const key = pathsOf(parts).join();
    const draft = drafts.get(key) ?? { path: `${BUNDLE_FOLDER}page-${handle}.js`, handles: [], parts };
    draft.handles.push(handle);
    if (parts.length) drafts.set(key, draft);
  }
  return [...drafts.values()].sort((a, b) => b.parts.length - a.parts.length);
}

/** A theme's shared bundle, one for each page type, and their index, by path. */
export async function buildBundles(
  builder: PackageBuilder,
  { runner, reader, finish, report }: Workshop,
  takesTemplates: boolean,
): Promise<Map<string, Content>> {
  const merged = await runner.run(requireConfigStep(builder.staticPackage, reader));
  const config: AmdConfig = JSON.parse((await runner.run(amdConfigStep(merged[''])))[''].bytes().toString());
  const graph = new ModuleGraph(builder, runner, config, takesTemplates);
  const pages = new PageTypes(builder.staticPackage, report);

  const files = new Map<string, Content>();
  const write = async (path: string, parts: readonly Part[]): Promise<void> => {
    const outputs = await builder.compress(path, await runner.run(joinStep(path, parts, finish.sourceMaps)));
    for (const [suffix, content] of Object.entries(outputs)) files.set(path + suffix, content);
  };
  const writePages = async (): Promise<Draft[]> => {
    const drafts = await draftPages(pages, graph, shared);
    await Promise.all(drafts.map(({ path, parts }) => write(path, parts)));
    return drafts;
  };

  const [shared, loader] = await Promise.all([
    graph.filesFor([...config.deps, ...pages.idsOfPage()]),
    builder.loaderParts(),
  ]);
  const [drafts] = await Promise.all([writePages(), write(SHARED_BUNDLE, [...shared.values(), ...loader])]);
  const index: BundleIndex = {
    shared: [...shared.keys()],
    pages: drafts.map(({ path, handles, parts }) => ({ path, handles, files: pathsOf(parts) })),
  };
  return files.set(BUNDLE_INDEX, contentOf(JSON.stringify(index, null, 2)));
}
