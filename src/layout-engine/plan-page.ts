import type { Diagnostic } from '../diagnostics/diagnostic';
import { type Answers, buildTree } from './build-tree';
import { checkReferenceKinds } from './check-kinds';
import { deepFreeze } from './freeze';
import type { ContainerNode, Plan, PlanNode } from './plan';
import { planNodes } from './plan-nodes';
import type { PageReading } from './read-page';

const isOutput = (node: PlanNode): node is ContainerNode => node.type === 'container' && node.parent === undefined;

const placeOf = ({ file, line, column }: Diagnostic): string => `${file}:${line}:${column}`;

// A destination that no layout declares has its own warning, which names the likely spelling.
export function withoutRepeats(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const unknown = new Set(diagnostics.filter(({ code }) => code === 'layout/unknown-destination').map(placeOf));
  const kept = diagnostics.filter(
    (found) => found.code !== 'layout/missing-destination' || !unknown.has(placeOf(found)),
  );
  return [...new Map(kept.map((found) => [`${placeOf(found)} ${found.message}`, found])).values()];
}

/** `checkFiles` needs every file of the theme, so it runs only when someone looks at the diagnostics. */
export function planPage(page: PageReading, answers: Answers, checkFiles: () => readonly Diagnostic[]): Plan {
  const found = [...page.diagnostics];
  const { tree, departures } = buildTree(page.schedule, answers, (diagnostic) => found.push(diagnostic));
  for (const { name, declaration } of tree.values()) {
    const data = page.schedule.data.get(name);
    if (data) found.push(...checkReferenceKinds(declaration, data));
  }
  const nodes = planNodes(tree, page, answers);
  const output = [...nodes.values()].filter(isOutput);
  const settled: Omit<Plan, 'diagnostics'> = deepFreeze({
    handles: page.handles,
    pageLayout: page.pageLayout,
    uncacheableBy: page.uncacheable.filter(({ name }) => nodes.has(name)),
    nodes,
    departures,
    output: output.sort((a, b) => Number(b.name === 'root') - Number(a.name === 'root')),
    head: page.head,
    bodyClasses: page.bodyClasses,
    attributes: page.attributes,
  });
  let diagnostics: readonly Diagnostic[] | undefined;
  return Object.freeze({
    ...settled,
    get diagnostics() {
      diagnostics ??= deepFreeze(withoutRepeats([...checkFiles(), ...found]));
      return diagnostics;
    },
  });
}
