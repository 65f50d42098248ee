import type { Diagnostic } from '../diagnostics/diagnostic';
import { isNumeric, toInteger } from './attribute-values';
import type { Declaration, Position } from './schedule';

/** An element of the tree while it is being built. */
export class Branch {
  readonly name: string;
  readonly children: Branch[] = [];
  parent?: Branch;
  alias: string;
  private readonly byAlias = new Map<string, Branch>();

  constructor(readonly declaration: Declaration) {
    this.name = declaration.name;
    this.alias = declaration.name;
  }

  child(alias: string): Branch | undefined {
    return this.byAlias.get(alias);
  }

  append(child: Branch, alias: string): void {
    child.parent = this;
    child.alias = alias;
    this.children.push(child);
    this.byAlias.set(alias, child);
  }

  detach(): void {
    this.parent?.children.splice(this.parent.children.indexOf(this), 1);
    this.parent?.byAlias.delete(this.alias);
    this.parent = undefined;
    this.alias = this.name;
  }

  /** Whether `other` is this element or lies below it. */
  contains(other: Branch): boolean {
    let ancestor: Branch | undefined = other;
    while (ancestor && ancestor !== this) ancestor = ancestor.parent;
    return ancestor === this;
  }

  /** The gap between children that a position means, counted from 0; none if it names no child. */
  gapAt({ side, sibling }: Position, elements: ReadonlyMap<string, Branch>): number | undefined {
    const count = this.children.length;
    if (isNumeric(sibling)) {
      // After the nth child, or before the nth from the end.
      const nth = Math.min(Math.abs(toInteger(sibling)), count);
      return side === 'after' || nth === 0 ? nth : count - nth;
    }
    if (sibling === '-') return side === 'after' ? count : 0;
    const anchor = this.child(sibling) ?? elements.get(sibling);
    return anchor?.parent === this ? this.children.indexOf(anchor) + (side === 'after' ? 1 : 0) : undefined;
  }

  shift(child: Branch, gap: number): void {
    const from = this.children.indexOf(child);
    this.children.splice(from, 1);
    this.children.splice(gap > from ? gap - 1 : gap, 0, child);
  }
}

/** By name, in creation order. */
export type Tree = Map<string, Branch>;

/** Takes a finding about one element. It is reported only if that element reaches the page. */
export type Note = (about: Branch, diagnostic: Diagnostic) => void;
