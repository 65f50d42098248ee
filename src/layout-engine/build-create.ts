import { fail, warning } from '../diagnostics/diagnostic';
import { Branch, type Note, type Tree } from './branch';
import type { Declaration, Schedule } from './schedule';

/** The declaration and those of its ancestors that are not created yet, oldest first. */
function pendingLineage(first: Declaration, { declarations }: Schedule, tree: Tree): Declaration[] {
  const lineage = new Set<Declaration>();
  let next: Declaration | undefined = first;
  while (next && !tree.has(next.name)) {
    if (lineage.has(next)) {
      const names = [...lineage, next].map(({ name }) => name);
      const cycle = names.slice(names.indexOf(next.name)).join(' in ');
      fail('layout/parent-cycle', `An element is declared inside itself: ${cycle}.`, next.source);
    }
    lineage.add(next);
    next = next.parent === undefined ? undefined : declarations.get(next.parent);
  }
  return [...lineage].reverse();
}

function create(declaration: Declaration, schedule: Schedule, tree: Tree, note: Note): void {
  const { name, kind, alias = name, source } = declaration;
  const element = new Branch(declaration);
  const parent = declaration.parent === undefined ? undefined : tree.get(declaration.parent);
  const holder = parent?.child(alias)?.declaration;
  tree.set(name, element);
  if (!holder) parent?.append(element, alias);
  else if (!schedule.moves.has(name)) {
    const clash = `"${holder.name}" (${holder.source.file}:${holder.source.line}) has the alias "${alias}" in "${parent?.name}"`;
    const outcome = kind === 'container' ? 'is printed after the page' : 'is not printed';
    const message = `${clash} already, so "${name}" is left without a parent and ${outcome}.`;
    note(element, warning('layout/alias-clash', message, source, 'Give it another alias with "as".'));
  }
}

/** Creates the declared elements in rank order, except that a parent always precedes its child. */
export function createElements(schedule: Schedule, note: Note): Tree {
  const tree: Tree = new Map();
  for (const declaration of schedule.declarations.values()) {
    for (const pending of pendingLineage(declaration, schedule, tree)) create(pending, schedule, tree, note);
  }
  return tree;
}
