// What the editor of conditions offers. All labels are translated.

import type { Option } from 'Vitrine_ServiceContract/Model/admin';

/** Compares one attribute with a value. */
export interface Comparison {
  readonly kind: 'text' | 'number' | 'categories';
  /** Magento's class name. */
  readonly type: string;
  readonly attribute: string;
  readonly label: string;
  /** Suggested values; for categories, the only ones. */
  readonly options?: readonly Option[];
}

/** Holds further conditions. */
export interface Group {
  readonly kind: 'group';
  readonly type: string;
  readonly label: string;
  /** The controls of its line, in the order of the sentence that they form. Each starts at its first option. */
  readonly controls: readonly Control[];
  /** For the conditions inside it, if they test something else. */
  readonly inner?: Vocabulary;
}

export interface Control {
  readonly key: 'aggregator' | 'attribute' | 'operator' | 'value';
  readonly label: string;
  /** Without them, it is typed. */
  readonly options?: readonly Option[];
}

export type Term = Comparison | Group;

/** The first term is the group that a tree starts with. */
export type Vocabulary = readonly [Group, ...Term[]];

export const termId = (term: Term): string => (term.kind === 'group' ? term.type : `${term.type}|${term.attribute}`);

/** An attribute that is not on offer, such as an imported rule may have, is edited as text. */
export function termOf(vocabulary: Vocabulary, type: string, attribute = ''): Term | undefined {
  const ofType = vocabulary.filter((term) => term.type === type);
  const exact = ofType.find((term) => term.kind === 'group' || term.attribute === attribute);
  return exact ?? (ofType.length ? { kind: 'text', type, attribute, label: attribute } : undefined);
}
