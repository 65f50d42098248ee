import type { XmlElement } from '../formats/xml';

const isReference = ({ name }: XmlElement): boolean => name.startsWith('reference');

/** What the author of a misplaced attribute most likely needs. */
export function attributeAdvice(element: XmlElement, attribute: string): string | undefined {
  const { name = '…', [attribute]: value } = element.attributes;
  if (isReference(element) && ['before', 'after', 'as'].includes(attribute)) {
    return `A reference never changes a place or an alias. Use <move element="${name}" destination="…" ${attribute}="${value}"/>.`;
  }
  if (['ifconfig', 'aclResource', 'cacheable'].includes(attribute))
    return 'It has no effect here: it belongs on a <block>.';
  if (['display', 'remove'].includes(attribute) && ['block', 'container'].includes(element.name)) {
    const reference = element.name === 'block' ? 'referenceBlock' : 'referenceContainer';
    return `Use <${reference} name="${name}" ${attribute}="${value}"/>.`;
  }
  if (attribute === 'sortOrder' || (attribute === 'order' && element.name === 'script')) {
    return "It sorts, but Magento's developer mode refuses it.";
  }
  return undefined;
}

/** What the author of a misplaced element most likely needs. */
export function placementAdvice(element: XmlElement, parent: XmlElement): string | undefined {
  switch (element.name) {
    case 'update':
      return 'It includes nothing here. Put it directly under the root element.';
    case 'move':
      return `It ${/block$/i.test(parent.name) ? 'works here only in production' : 'is ignored here'}. Put it directly under <body>.`;
    case 'remove':
      return `It removes nothing here. Use <referenceBlock name="${element.attributes.name ?? '…'}" remove="true"/>.`;
    case 'argument':
      return 'Put it inside <arguments>.';
    case 'arguments':
    case 'action':
      return 'Only <block> and <referenceBlock> take it.';
    default:
      return undefined;
  }
}
