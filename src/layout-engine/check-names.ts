import { type Diagnostic, warning } from '../diagnostics/diagnostic';
import { closestName, didYouMean } from '../diagnostics/suggest';
import { childrenNamed, type XmlElement } from '../formats/xml';
import { isNumeric } from './attribute-values';
import type { FilesByHandle } from './collect-files';
import { type DeclaredNames, instructionsIn } from './declared-names';
import { MAX_FINDINGS } from './limits';
import { positionOf } from './read-elements';

const GENERATED_NAME = /schedule_block\d+$/;

interface Use {
  readonly code: string;
  readonly name: string | undefined;
  readonly consequence?: string;
}

function usesIn(element: XmlElement, { byAlias }: DeclaredNames): Use[] {
  const { name: tag, attributes } = element;
  if (tag === 'referenceBlock' || tag === 'referenceContainer') {
    return [{ code: 'layout/unknown-reference', name: attributes.name }];
  }
  if (tag !== 'move' && tag !== 'block' && tag !== 'container') return [];
  const sibling = positionOf(element)?.sibling ?? '-';
  const isName = sibling !== '-' && !isNumeric(sibling) && !byAlias.has(sibling);
  const siblingUse = { code: 'layout/unknown-sibling', name: isName ? sibling : undefined };
  if (tag !== 'move') return [siblingUse];
  const consequence = ` The move leaves "${attributes.element}" without a parent.`;
  return [
    { code: 'layout/unknown-reference', name: attributes.element },
    { code: 'layout/unknown-destination', name: attributes.destination, consequence },
    siblingUse,
  ];
}

export function suggestName(name: string, { byName, byAlias }: DeclaredNames): string | undefined {
  const aliased = byAlias.get(name)?.find((entry) => entry.name);
  const meant = aliased ?? byName.get(closestName(name, byName.keys()) ?? '')?.[0];
  const question = meant && `Did you mean "${meant.name}" (${meant.source.file}:${meant.source.line})?`;
  return aliased ? `${question} "${name}" is only its alias.` : question;
}

/** Finds the names in one file that no layout declares. A name that only some pages have is no mistake. */
export function checkNames(root: XmlElement, names: DeclaredNames): Diagnostic[] {
  return instructionsIn(root)
    .flatMap((element) => usesIn(element, names).map((use) => ({ ...use, source: element.source })))
    .filter(({ name }) => name && !names.byName.has(name) && !GENERATED_NAME.test(name))
    .slice(0, MAX_FINDINGS)
    .map(({ code, name = '', consequence = '', source }) =>
      warning(code, `No layout declares "${name}".${consequence}`, source, suggestName(name, names)),
    );
}

export function checkUpdates(root: XmlElement, known: FilesByHandle): Diagnostic[] {
  const unknown = childrenNamed(root, 'update').filter(({ attributes: { handle } }) => handle && !known.has(handle));
  return unknown.slice(0, MAX_FINDINGS).map(({ attributes: { handle = '' }, source }) => {
    const message = `No file serves the handle "${handle}" here.`;
    return warning('layout/unknown-handle', message, source, didYouMean(handle, known.keys()));
  });
}
