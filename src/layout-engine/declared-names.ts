import type { Source } from '../diagnostics/diagnostic';
import type { XmlElement } from '../formats/xml';

export interface DeclaredName {
  readonly name: string;
  readonly tag: string;
  readonly source: Source;
}

/** What any layout file of a theme declares, whichever page it serves. */
export interface DeclaredNames {
  readonly byName: ReadonlyMap<string, readonly DeclaredName[]>;
  readonly byAlias: ReadonlyMap<string, readonly DeclaredName[]>;
}

const DECLARING_TAGS = ['block', 'container', 'uiComponent'];

/** The elements below a root, depth first, without the insides of arguments. */
export function instructionsIn(parent: XmlElement, found: XmlElement[] = []): XmlElement[] {
  for (const child of parent.children) {
    found.push(child);
    if (child.name !== 'arguments' && child.name !== 'action') instructionsIn(child, found);
  }
  return found;
}

export function indexDeclaredNames(roots: readonly XmlElement[]): DeclaredNames {
  const byName = new Map<string, DeclaredName[]>();
  const byAlias = new Map<string, DeclaredName[]>();
  const add = (index: Map<string, DeclaredName[]>, key: string | undefined, entry: DeclaredName): void => {
    if (key && !index.get(key)?.push(entry)) index.set(key, [entry]);
  };
  for (const { name: tag, attributes, source } of roots.flatMap((root) => instructionsIn(root))) {
    const entry = { name: attributes.name ?? attributes.element ?? '', tag, source };
    if (DECLARING_TAGS.includes(tag)) add(byName, attributes.name, entry);
    if (DECLARING_TAGS.includes(tag) || tag === 'move') add(byAlias, attributes.as, entry);
  }
  return { byName, byAlias };
}
