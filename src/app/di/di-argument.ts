import { fail } from '../../diagnostics/diagnostic';
import { isTrue, requiredAttribute, type XmlElement } from '../../formats/xml';

const sortOrder = (item: XmlElement): number => Number(item.attributes.sortOrder) || 0;

export const bySortOrder = (elements: readonly XmlElement[]): XmlElement[] =>
  elements.toSorted((a, b) => sortOrder(a) - sortOrder(b));

/** The value of an `<argument>` or `<item>` in di.xml. An array becomes an object, in `sortOrder`. */
export function evaluateDiArgument(element: XmlElement, objectFor: (element: XmlElement) => object): unknown {
  const { text, source } = element;
  const type = requiredAttribute(element, 'xsi:type');
  const refuse = (): never => fail('di/bad-argument', `"${text}" is not a ${type}.`, source);
  switch (type) {
    case 'string':
      return text;
    case 'boolean':
      return /^(true|false|1|0)$/.test(text) ? isTrue(text) : refuse();
    case 'number':
      return text && Number.isFinite(Number(text)) ? Number(text) : refuse();
    case 'null':
      return null;
    case 'object':
      return objectFor(element);
    case 'array':
      return Object.fromEntries(
        bySortOrder(element.children).map((item) => [
          requiredAttribute(item, 'name'),
          evaluateDiArgument(item, objectFor),
        ]),
      );
    default: {
      const remedy = 'Use string, boolean, number, null, object or array.';
      return fail('di/bad-argument', `di.xml has no argument type "${type}".`, source, remedy);
    }
  }
}
