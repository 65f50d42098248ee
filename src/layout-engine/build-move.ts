import { fail, warning } from '../diagnostics/diagnostic';
import type { Branch, Note, Tree } from './branch';
import { place } from './build-position';
import type { Move, Schedule } from './schedule';

function detachNamesakeChild(element: Branch, alias: string, { source }: Move, note: Note): void {
  const child = element.child(alias);
  if (!child) return;
  child.detach();
  const message = `Moving "${element.name}" as "${alias}" detaches its child "${child.name}", which has the same alias.`;
  note(child, warning('layout/move-detaches-child', message, source, 'Give the move another alias with "as".'));
}

function moveElement(element: Branch, move: Move, tree: Tree, note: Note): void {
  const { position, source } = move;
  const destination = tree.get(move.destination);
  const keepsAlias = element.parent && !destination?.child(element.alias);
  const chosenAlias = move.alias ?? (keepsAlias ? element.alias : undefined);
  if (chosenAlias) detachNamesakeChild(element, chosenAlias, move, note);

  const refusal = `"${element.name}" cannot move into "${move.destination}"`;
  if (destination === element) fail('layout/move-into-itself', `${refusal}, which is itself.`, source);
  if (destination && element.contains(destination)) {
    const remedy = 'A parent moves before its children, whatever the order of the instructions.';
    fail('layout/move-into-itself', `${refusal}, which lies inside it.`, source, remedy);
  }
  element.detach();
  if (!destination) {
    // A block that vanishes along with its destination is what the author expects.
    if (element.declaration.kind === 'block') return;
    const message = `${refusal}, which is not on this page. It is left without a parent and printed after the page.`;
    note(element, warning('layout/missing-destination', message, source));
    return;
  }

  const alias = chosenAlias ?? element.name;
  const holder = destination.child(alias);
  if (holder) {
    const message = `${refusal} as "${alias}": "${holder.name}" has that alias there.`;
    fail('layout/alias-clash', message, source, 'Give the move another alias with "as".');
  }
  destination.append(element, alias);
  if (position) place({ element, parent: destination, position, source }, tree, note);
}

/** Moves run in the creation order of their elements, not in the order of the instructions. */
export function moveElements(tree: Tree, { moves }: Schedule, note: Note): void {
  for (const element of tree.values()) {
    const move = moves.get(element.name);
    if (move) moveElement(element, move, tree, note);
  }
}
