import { type Diagnostic, info, warning } from '../diagnostics/diagnostic';
import type { XmlElement } from '../formats/xml';
import { ATTRIBUTES_OF, kindOf } from './read-elements';
import type { Declaration, ElementData } from './schedule';

const attributesIn = (elements: readonly XmlElement[], names: readonly string[]): string[] =>
  names.filter((name) => name !== 'display' && elements.some(({ attributes }) => attributes[name]));

/** Explains what each `referenceBlock` to a container, or `referenceContainer` to a block, has cost. */
export function checkReferenceKinds({ name, kind, source }: Declaration, data: ElementData): Diagnostic[] {
  const remedy = `Write <${kind === 'block' ? 'referenceBlock' : 'referenceContainer'}>.`;
  const fact = `"${name}" is a ${kind} (${source.file}:${source.line})`;
  return data.mentions.flatMap((mention, index) => {
    if (kindOf(mention) === kind) return [];
    const lost = index === 0 ? attributesIn(data.mentions, ATTRIBUTES_OF[kind]) : [];
    if (lost.length) {
      const message = `${fact}. This reference is read before it, which costs it its ${lost.join(' and ')}.`;
      return warning('layout/wrong-kind', message, mention.source, remedy);
    }
    const ignored = [
      ...attributesIn([mention], ATTRIBUTES_OF[kindOf(mention)]),
      ...['arguments', 'action'].filter((tag) => mention.children.some((child) => child.name === tag)),
    ];
    return ignored.length
      ? warning(
          'layout/wrong-kind',
          `${fact}, so this reference sets no ${ignored.join(' or ')}.`,
          mention.source,
          remedy,
        )
      : info('layout/wrong-kind', `${fact}. The reference works, but it can cost attributes.`, mention.source, remedy);
  });
}
