import { type Diagnostic, warning } from '../diagnostics/diagnostic';
import { didYouMean } from '../diagnostics/suggest';
import type { XmlElement } from '../formats/xml';
import { checkRedeclarations } from './check-redeclarations';
import { evaluateArguments } from './evaluate-arguments';
import type { LayoutFiles } from './layout-files';
import { mergeHandles } from './merge-handles';
import type { ArgumentMap, Plan } from './plan';
import { readAttributes } from './read-attributes';
import { readHandleElements, readPageLayoutElements } from './read-elements';
import { readHead } from './read-head';
import { Schedule } from './schedule';

/** All that the XML of a page says, before any setting is consulted. */
export interface PageReading
  extends Pick<Plan, 'handles' | 'pageLayout' | 'head' | 'attributes' | 'bodyClasses' | 'diagnostics'> {
  readonly schedule: Schedule;
  readonly arguments: ReadonlyMap<string, ArgumentMap>;
  /** Blocks marked cacheable="false". They count if an element of that name survives. */
  readonly uncacheable: Plan['uncacheableBy'];
  /** The questions whose answers tell this page's plans apart. */
  readonly configPaths: readonly string[];
  readonly aclResources: readonly string[];
  readonly pageLayoutRoots: readonly XmlElement[];
  readonly handleRoots: readonly XmlElement[];
}

function uncacheableBlocks(element: XmlElement): XmlElement[] {
  const below = element.children.flatMap(uncacheableBlocks);
  return element.name === 'block' && element.attributes.cacheable === 'false' ? [element, ...below] : below;
}

const distinct = (values: readonly (string | undefined)[]): string[] => [
  ...new Set(values.flatMap((value) => value ?? [])),
];

export function readPage(files: LayoutFiles, handles: readonly string[], requestedLayout?: string): PageReading {
  const diagnostics: Diagnostic[] = [];
  const report = (diagnostic: Diagnostic): void => void diagnostics.push(diagnostic);
  const { roots, pageLayout: stated } = mergeHandles(handles, (handle) => files.read(files.handles.get(handle)));
  const pageLayout = requestedLayout ?? (stated?.name || undefined);
  const frame = mergeHandles(pageLayout ? [pageLayout] : [], (name) => files.read(files.pageLayouts.get(name)));
  if (pageLayout && !files.pageLayouts.has(pageLayout)) {
    const message = `No page_layout folder holds ${pageLayout}.xml, so the page lacks its containers.`;
    const at = requestedLayout ? undefined : stated?.source;
    report(warning('layout/unknown-page-layout', message, at, didYouMean(pageLayout, files.pageLayouts.keys())));
  }

  const schedule = new Schedule();
  for (const root of frame.roots) readPageLayoutElements(schedule, root);
  for (const root of roots) readHandleElements(schedule, root);
  diagnostics.push(...checkRedeclarations(schedule));
  const declarations = [...schedule.declarations.values()];
  const actions = declarations.flatMap(({ name }) => schedule.data.get(name)?.actions ?? []);
  return {
    handles,
    pageLayout,
    schedule,
    arguments: new Map([...schedule.data].map(([name, data]) => [name, evaluateArguments(data.arguments)])),
    uncacheable: roots.flatMap(uncacheableBlocks).map((block) => ({
      name: schedule.generatedNames.get(block) ?? block.attributes.name ?? '',
      source: block.source,
    })),
    configPaths: distinct([...declarations, ...actions].map(({ ifconfig }) => ifconfig)),
    aclResources: distinct(declarations.map(({ aclResource }) => aclResource)),
    head: readHead(roots),
    ...readAttributes(roots, report),
    pageLayoutRoots: frame.roots,
    handleRoots: roots,
    diagnostics,
  };
}
