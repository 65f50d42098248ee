import type { Source } from '../diagnostics/diagnostic';
import type { XmlElement } from '../formats/xml';
import { checkDepth, checkInstructionCount } from './limits';
import type { WrittenArgument } from './merge-arguments';
import type { Action, Step } from './plan';

export type Kind = 'block' | 'container';

export interface Position {
  readonly side: 'before' | 'after';
  /** An alias, a name, `-` or a number. */
  readonly sibling: string;
}

export interface Declaration {
  readonly kind: Kind;
  readonly name: string;
  readonly isAnonymous: boolean;
  readonly parent?: string;
  readonly alias?: string;
  readonly position?: Position;
  readonly ifconfig?: string;
  readonly aclResource?: string;
  readonly source: Source;
}

export interface Move {
  readonly destination: string;
  readonly alias?: string;
  readonly position?: Position;
  readonly source: Source;
}

/** What declarations and references have said about a name. */
export interface ElementData {
  /** The first mention fixes which attributes the name takes. */
  readonly kind: Kind;
  readonly mentions: XmlElement[];
  readonly attributes: Map<string, { readonly value: string; readonly source: Source }>;
  readonly arguments: Map<string, WrittenArgument>;
  readonly actions: { readonly action: Action; readonly ifconfig?: string }[];
}

/** A second declaration of a name, and what it wiped. */
export interface Redeclaration {
  readonly earlier: Declaration;
  readonly source: Source;
  readonly wipedData?: ElementData;
  readonly droppedNames: readonly string[];
}

/** The outcome of reading: everything by name, with no tree yet, so that a reference may precede its target. */
export class Schedule {
  /** A redeclaration keeps its rank in this map. */
  readonly declarations = new Map<string, Declaration>();
  readonly data = new Map<string, ElementData>();
  readonly moves = new Map<string, Move>();
  readonly removals = new Set<string>();
  readonly history = new Map<string, Step[]>();
  readonly generatedNames = new Map<XmlElement, string>();
  readonly redeclarations: Redeclaration[] = [];
  private readonly paths = new Map<string, string>();
  private instructionCount = 0;
  private anonymousCount = 0;

  record(name: string, instruction: Step['instruction'], source: Source): void {
    checkInstructionCount(++this.instructionCount, source);
    const steps = this.history.get(name) ?? [];
    steps.push({ instruction, source });
    this.history.set(name, steps);
  }

  generateName(element: XmlElement, parent: string | undefined): string {
    const name = `${parent ? `${parent}_` : ''}schedule_block${this.anonymousCount++}`;
    this.generatedNames.set(element, name);
    return name;
  }

  declare(declaration: Declaration): void {
    const { name, parent, source } = declaration;
    const parentPath = parent && this.paths.get(parent);
    const path = parentPath ? `${parentPath}/${name}` : name;
    checkDepth('Elements', path.split('/').length, source);
    const earlier = this.declarations.get(name);
    if (earlier) this.wipe(earlier, path, source);
    this.record(name, earlier ? 'redeclare' : 'declare', source);
    this.paths.set(name, path);
    this.declarations.set(name, declaration);
  }

  // What lies below the new path goes, so children vanish under the same parent and survive under another.
  private wipe(earlier: Declaration, path: string, source: Source): void {
    const prefix = `${path}/`;
    const droppedNames: string[] = [];
    for (const [name, otherPath] of this.paths) if (otherPath.startsWith(prefix)) droppedNames.push(name);
    this.redeclarations.push({ earlier, source, wipedData: this.data.get(earlier.name), droppedNames });
    this.data.delete(earlier.name);
    for (const name of droppedNames) {
      for (const map of [this.paths, this.declarations, this.data]) map.delete(name);
      this.record(name, 'remove', source);
    }
  }
}
