import { fail, type Source, warning } from '../diagnostics/diagnostic';
import type { Branch, Note, Tree } from './branch';
import type { Position, Schedule } from './schedule';

interface Placement {
  readonly element: Branch;
  readonly parent: Branch;
  readonly position: Position;
  readonly source: Source;
}

/** A one-off splice against the tree as it stands, not a lasting constraint. */
export function place({ element, parent, position, source }: Placement, tree: Tree, note: Note): void {
  const gap = parent.gapAt(position, tree);
  const request = `"${element.name}" cannot stand ${position.side} "${position.sibling}"`;
  if (gap === undefined) {
    const sibling = tree.get(position.sibling);
    if (!sibling?.parent) return;
    const parents = `it is in "${parent.name}", while "${sibling.name}" is in "${sibling.parent.name}" at that moment`;
    const remedy = 'Name a sibling, or use <move>. Moves come after positions, in the order of declaration.';
    note(element, warning('layout/not-a-sibling', `${request}: ${parents}.`, source, remedy));
  } else if (element.parent === parent) parent.shift(element, gap);
  else {
    const cause = `another child of "${parent.name}" has its alias "${element.declaration.alias ?? element.name}"`;
    fail(
      'layout/alias-clash',
      `${request}: it has no parent, as ${cause}.`,
      source,
      'Give it another alias with "as".',
    );
  }
}

/** Applies `before` and `after` in creation order. An anchor that is addressed by name goes first. */
export function positionElements(tree: Tree, { moves }: Schedule, note: Note): void {
  const waiting = new Set([...tree.values()].filter(({ declaration }) => declaration.position));
  const noteUnlessMoved: Note = (element, diagnostic) => moves.has(element.name) || note(element, diagnostic);
  for (const first of waiting) {
    const chain: Branch[] = [];
    let next: Branch | undefined = first;
    while (next && waiting.delete(next)) {
      chain.push(next);
      next = tree.get(next.declaration.position?.sibling ?? '');
    }
    for (const element of chain.reverse()) {
      const { position, source } = element.declaration;
      const parent = tree.get(element.declaration.parent ?? '');
      if (parent && position) place({ element, parent, position, source }, tree, noteUnlessMoved);
    }
  }
}
