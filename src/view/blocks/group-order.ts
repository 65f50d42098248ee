import type { PlanNode } from '../../layout-engine/plan';

/**
 * Orders siblings by their `sort_order`. One that was moved, or has no number, keeps the place that the layout gave
 * it: at the end if it stood last, and otherwise straight after its neighbour.
 */
export function inGroupOrder(siblings: readonly PlanNode[], sortOrderOf: (node: PlanNode) => number): PlanNode[] {
  const keepsPlace = (node: PlanNode): boolean =>
    Number.isNaN(sortOrderOf(node)) || node.history.some((step) => step.instruction === 'move');
  const ordered = siblings.filter((node) => !keepsPlace(node)).sort((a, b) => sortOrderOf(a) - sortOrderOf(b));
  for (const [index, node] of siblings.entries()) {
    if (!keepsPlace(node)) continue;
    const previous = siblings[index - 1];
    const afterPrevious = previous ? ordered.indexOf(previous) + 1 : 0;
    ordered.splice(siblings.slice(index).every(keepsPlace) ? ordered.length : afterPrevious, 0, node);
  }
  return ordered;
}
