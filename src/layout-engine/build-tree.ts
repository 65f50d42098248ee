import type { Diagnostic, Report } from '../diagnostics/diagnostic';
import type { Branch, Note, Tree } from './branch';
import { createElements } from './build-create';
import { moveElements } from './build-move';
import { positionElements } from './build-position';
import type { Departure } from './plan';
import type { Schedule } from './schedule';

/** The settings and permissions that hold, of those that a page asks about. */
export interface Answers {
  readonly setFlags: ReadonlySet<string>;
  readonly allowedResources: ReadonlySet<string>;
}

function causeOf(
  { declaration }: Branch,
  tree: Tree,
  schedule: Schedule,
  answers: Answers,
): Departure['cause'] | undefined {
  const { name, parent, ifconfig, aclResource } = declaration;
  if (schedule.removals.has(name)) return 'removed';
  if (parent !== undefined && !tree.has(parent) && !schedule.moves.has(name)) return 'orphaned';
  if (ifconfig !== undefined && !answers.setFlags.has(ifconfig)) return 'ifconfig';
  return aclResource !== undefined && !answers.allowedResources.has(aclResource) ? 'acl' : undefined;
}

function removeElements(tree: Tree, schedule: Schedule, answers: Answers): Map<string, Departure> {
  const departures = new Map<string, Departure>();
  for (const element of tree.values()) {
    const cause = causeOf(element, tree, schedule, answers);
    if (!cause) continue;
    departures.set(element.name, { cause, parent: element.declaration.parent });
    element.detach();
  }
  for (const parent of departures.keys()) {
    for (const child of tree.get(parent)?.children ?? []) departures.set(child.name, { cause: 'ancestor', parent });
    tree.delete(parent);
  }
  return departures;
}

/** Create, position, move, remove: each step sees the tree that the one before left. */
export function buildTree(
  schedule: Schedule,
  answers: Answers,
  report: Report,
): { tree: Tree; departures: ReadonlyMap<string, Departure> } {
  const notes: [Branch, Diagnostic][] = [];
  const note: Note = (about, diagnostic) => notes.push([about, diagnostic]);
  const tree = createElements(schedule, note);
  positionElements(tree, schedule, note);
  moveElements(tree, schedule, note);
  const departures = removeElements(tree, schedule, answers);
  for (const [about, diagnostic] of notes) if (tree.has(about.name)) report(diagnostic);
  return { tree, departures };
}
