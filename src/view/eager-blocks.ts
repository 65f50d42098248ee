import type { ObjectManager } from '../app/di/object-manager';
import type { Argument, BlockNode, Plan } from '../layout-engine/plan';
import { classOfNode } from './block-builder';

const byPlan = new WeakMap<Plan, ReadonlySet<BlockNode>>();

const runsCode = (argument: Argument): boolean =>
  argument.type === 'array' ? [...argument.items.values()].some(runsCode) : 'className' in argument;

function isEager(node: BlockNode, objects: ObjectManager): boolean {
  if (node.actions.length || [...node.arguments.values()].some(runsCode)) return true;
  try {
    return 'load' in objects.classOf(classOfNode(node), node.source).prototype;
  } catch {
    // So that each page reports it.
    return true;
  }
}

/** The blocks that must exist before rendering starts: those that load, run actions or have arguments that may wait. */
export function eagerBlocks(plan: Plan, objects: ObjectManager): ReadonlySet<BlockNode> {
  let nodes = byPlan.get(plan);
  if (!nodes) {
    const blocks = [...plan.nodes.values()].filter((node) => node.type === 'block');
    nodes = new Set(blocks.filter((node) => isEager(node, objects)));
    byPlan.set(plan, nodes);
  }
  return nodes;
}
