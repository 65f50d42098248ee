import type { Source } from '../diagnostics/diagnostic';
import { childrenNamed, type XmlElement } from '../formats/xml';
import { checkDepth } from './limits';

export interface MergedHandles {
  /** The root elements of the files that apply, in order. */
  readonly roots: readonly XmlElement[];
  /** The last `layout` attribute; its name may be empty. */
  readonly pageLayout?: { readonly name: string; readonly source: Source };
}

const fingerprints = new WeakMap<XmlElement, string>();

const outline = (element: XmlElement): unknown => [
  element.name,
  element.attributes,
  element.text,
  element.children.map(outline),
];

function fingerprintOf(root: XmlElement): string {
  const fingerprint = fingerprints.get(root) ?? JSON.stringify(root.children.map(outline));
  fingerprints.set(root, fingerprint);
  return fingerprint;
}

/** Each handle applies once, its updates before it. So does each list of instructions, whichever file repeats it. */
export function mergeHandles(handles: readonly string[], rootsOf: (handle: string) => XmlElement[]): MergedHandles {
  const started = new Set<string>();
  const applied = new Map<string, XmlElement>();
  let pageLayout: MergedHandles['pageLayout'];

  const merge = (handle: string, depth: number): void => {
    if (started.has(handle)) return;
    started.add(handle);
    for (const root of rootsOf(handle)) {
      for (const update of childrenNamed(root, 'update')) {
        checkDepth('Handle updates', depth + 1, update.source);
        merge(update.attributes.handle ?? '', depth + 1);
      }
      if (root.attributes.layout !== undefined) pageLayout = { name: root.attributes.layout, source: root.source };
      if (!applied.has(fingerprintOf(root))) applied.set(fingerprintOf(root), root);
    }
  };
  for (const handle of handles) merge(handle, 0);
  return { roots: [...applied.values()], pageLayout };
}
