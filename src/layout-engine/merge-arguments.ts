import type { Source } from '../diagnostics/diagnostic';
import { childNamed, childrenNamed, requiredAttribute, type XmlElement } from '../formats/xml';
import type { Step } from './plan';

/** An argument or item as written, perhaps merged with earlier ones, and not yet evaluated. */
export interface WrittenArgument {
  readonly attributes: XmlElement['attributes'];
  readonly text: string;
  readonly items: WrittenArguments;
  readonly params: ReadonlyMap<string, string>;
  readonly source: Source;
  readonly history: readonly Step[];
}

export type WrittenArguments = ReadonlyMap<string, WrittenArgument>;

function readArgument(element: XmlElement): WrittenArgument {
  const { attributes, text, source } = element;
  const items = childrenNamed(element, 'item');
  const params = childrenNamed(element, 'param');
  return {
    attributes,
    text,
    items: new Map(items.map((item) => [requiredAttribute(item, 'name'), readArgument(item)])),
    params: new Map(params.map((param) => [requiredAttribute(param, 'name'), param.text])),
    source,
    history: [{ instruction: 'argument', source }],
  };
}

/** The `<argument>` children of `<arguments>` or `<action>`. A repeated name replaces the earlier one. */
export function readArguments(parent: XmlElement | undefined): WrittenArguments {
  const elements = childrenNamed(parent, 'argument').filter((element) => !childNamed(element, 'updater'));
  return new Map(elements.map((element) => [element.attributes.name ?? '', readArgument(element)]));
}

// Items merge as XML, so whatever the later one leaves unsaid (text, items, attributes) shows through.
function mergeAsXml(earlier: WrittenArgument | undefined, later: WrittenArgument): WrittenArgument {
  if (!earlier) return later;
  const items = new Map(earlier.items);
  for (const [name, item] of later.items) items.set(name, mergeAsXml(items.get(name), item));
  return {
    attributes: { ...earlier.attributes, ...later.attributes },
    text: later.text || earlier.text,
    items,
    params: new Map([...earlier.params, ...later.params]),
    source: later.source,
    history: [...earlier.history, ...later.history],
  };
}

export const isArray = (argument: WrittenArgument): boolean => argument.attributes['xsi:type'] === 'array';

/** At the top level only two arrays merge; anything else replaces. */
export function mergeArgument(earlier: WrittenArgument | undefined, later: WrittenArgument): WrittenArgument {
  if (!earlier || (isArray(earlier) && isArray(later))) return mergeAsXml(earlier, later);
  return { ...later, history: [...earlier.history, ...later.history] };
}
