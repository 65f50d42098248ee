import type { Diagnostic, Report } from '../diagnostics/diagnostic';
import type { Branch, Note, Tree } from './branch';
import { createElements } from './build-create';
import { moveElements } from './build-move';
import { positionElements } from './build-position';
import type { Schedule } from './schedule';

/** The settings and permissions that hold, of those that a page asks about. */
export interface Answers {
  readonly setFlags: ReadonlySet<string>;
  readonly allowedResources: ReadonlySet<string>;
}

function removeElements(tree: Tree, { moves, removals }: Schedule, answers: Answers): void {
  const isUnwanted = ({ declaration: { name, parent, ifconfig, aclResource } }: Branch): boolean =>
    removals.has(name) ||
    (parent !== undefined && !tree.has(parent) && !moves.has(name)) ||
    (ifconfig !== undefined && !answers.setFlags.has(ifconfig)) ||
    (aclResource !== undefined && !answers.allowedResources.has(aclResource));
  const doomed = [...tree.values()].filter(isUnwanted);
  for (const element of doomed) element.detach();
  for (const element of doomed) {
    tree.delete(element.name);
    doomed.push(...element.children);
  }
}

/** Create, position, move, remove: each step sees the tree that the one before left. */
export function buildTree(schedule: Schedule, answers: Answers, report: Report): Tree {
  const notes: [Branch, Diagnostic][] = [];
  const note: Note = (about, diagnostic) => notes.push([about, diagnostic]);
  const tree = createElements(schedule, note);
  positionElements(tree, schedule, note);
  moveElements(tree, schedule, note);
  removeElements(tree, schedule, answers);
  for (const [about, diagnostic] of notes) if (tree.has(about.name)) report(diagnostic);
  return tree;
}
