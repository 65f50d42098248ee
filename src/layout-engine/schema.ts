import { CONTAINER_TAGS } from './plan-nodes';
import { HTML_ATTRIBUTE_NAME } from './read-attributes';

export interface ValueRule {
  readonly pattern: RegExp;
  readonly expected: string;
}

/** What one kind of element may hold in Magento's developer mode. */
export interface ElementRule {
  readonly attributes: Readonly<Record<string, ValueRule>>;
  readonly required?: readonly string[];
  /** Tag to the name of its rule. */
  readonly children?: Readonly<Record<string, string>>;
  readonly takesText?: boolean;
  readonly needsChild?: boolean;
}

const TEXT = { pattern: /^/, expected: 'text' };
const BOOLEAN = { pattern: /^\s*(true|false|1|0)\s*$/, expected: 'true or false' };
const INTEGER = { pattern: /^\s*[+-]?\d+\s*$/, expected: 'a whole number' };
const NAME = { pattern: /^[a-z\d][\w.-]*$/i, expected: 'a name of letters, digits, ".", "-" and "_"' };
const ALIAS = { pattern: /^[a-z][\w.-]*$/i, expected: `${NAME.expected} that starts with a letter` };
const SIBLING = { pattern: /^(-|[a-z][\w.-]*)$/i, expected: '"-", or the name or alias of a sibling' };
const CLASS = {
  pattern: /^[A-Z]\w*(\\[A-Z]\w*)*$/,
  expected: 'a class name, with one backslash between its parts and none before',
};
const HTML_ID = { pattern: /^[a-z][\w:-]*$/i, expected: 'one id that starts with a letter' };
const HTML_CLASS = { pattern: /^[^\\"'<>]*$/, expected: 'class names with spaces between them' };

const oneOf = (values: readonly string[]): ValueRule => ({
  pattern: new RegExp(`^(${values.join('|')})$`),
  expected: `one of ${values.join(', ')}`,
});

const texts = (names: string): Record<string, ValueRule> =>
  Object.fromEntries(names.split(' ').map((name) => [name, TEXT]));
const tags = (names: string): Record<string, string> => Object.fromEntries(names.split(' ').map((tag) => [tag, tag]));

const PLACEMENT = { as: ALIAS, before: SIBLING, after: SIBLING };
const WRAPPER = { htmlTag: oneOf(CONTAINER_TAGS), htmlId: HTML_ID, htmlClass: HTML_CLASS, label: TEXT };
const SWITCHES = { display: BOOLEAN, remove: BOOLEAN };
const ASSET = {
  ...texts('src ie_condition integrity'),
  crossorigin: oneOf(['anonymous', 'use-credentials']),
  src_type: oneOf(['url', 'controller']),
};
const LINK = {
  ...ASSET,
  ...texts('defer charset hreflang media rel rev sizes target type'),
  order: INTEGER,
  as: oneOf(['font', 'script', 'style']),
};
const ELEMENTS = 'block container referenceBlock referenceContainer uiComponent';

const value = (attributes: Record<string, ValueRule>, rest: Partial<ElementRule> = {}): ElementRule => ({
  ...rest,
  attributes: { ...texts('name xsi:type'), ...attributes },
  required: ['name', 'xsi:type', ...(rest.required ?? [])],
});

/** For `<argument>` and `<item>`, by `xsi:type`. */
export const VALUE_RULES: Readonly<Record<string, ElementRule>> = {
  string: value({ translate: BOOLEAN }, { takesText: true }),
  boolean: value({}, { takesText: true }),
  number: value({}, { takesText: true }),
  null: value({}),
  array: value({}, { children: { item: 'argument' } }),
  url: value(texts('path'), { required: ['path'], children: tags('param') }),
  serviceUrl: value(texts('path'), { required: ['path'], children: tags('param') }),
  helper: value(texts('helper'), { required: ['helper'], children: tags('param') }),
  object: value({ shared: BOOLEAN }, { takesText: true }),
  options: value(texts('model'), { required: ['model'] }),
};

export const RULES: Readonly<Record<string, ElementRule>> = {
  handle: {
    attributes: texts('layout label design_abstraction'),
    children: tags(`update html head body move ${ELEMENTS}`),
  },
  pageLayout: { attributes: {}, children: tags('update container referenceContainer move') },
  update: { attributes: texts('handle'), required: ['handle'] },
  html: { attributes: {}, children: tags('attribute') },
  head: { attributes: {}, children: { ...tags('meta css script font remove attribute link'), title: 'text' } },
  body: { attributes: {}, children: tags(`attribute move ${ELEMENTS}`) },
  attribute: {
    attributes: { name: { pattern: HTML_ATTRIBUTE_NAME, expected: 'the name of an HTML attribute' }, value: TEXT },
    required: ['name'],
  },
  text: { attributes: {}, takesText: true },
  meta: { attributes: texts('name property content charset http-equiv scheme'), required: ['name', 'content'] },
  css: { attributes: LINK, required: ['src'] },
  link: { attributes: LINK, required: ['src'] },
  font: { attributes: LINK, required: ['src'] },
  script: { attributes: { ...ASSET, ...texts('defer async charset type') }, required: ['src'] },
  remove: { attributes: texts('src'), required: ['src'] },
  block: {
    attributes: {
      ...texts('template group ifconfig aclResource acl output'),
      ...PLACEMENT,
      name: NAME,
      class: CLASS,
      cacheable: BOOLEAN,
      ttl: INTEGER,
    },
    children: tags('arguments action block container referenceBlock uiComponent'),
  },
  referenceBlock: {
    attributes: { ...texts('class template group'), ...SWITCHES, name: NAME },
    required: ['name'],
    children: tags(`arguments action ${ELEMENTS}`),
  },
  container: { attributes: { ...PLACEMENT, ...WRAPPER, name: NAME, output: TEXT }, children: tags(ELEMENTS) },
  referenceContainer: {
    attributes: { ...WRAPPER, ...SWITCHES, name: NAME },
    required: ['name'],
    children: tags(ELEMENTS),
  },
  move: { attributes: { ...PLACEMENT, element: NAME, destination: NAME }, required: ['element', 'destination'] },
  arguments: { attributes: {}, children: tags('argument'), needsChild: true },
  action: { attributes: texts('method ifconfig'), required: ['method'], children: tags('argument') },
  argument: value({ translate: BOOLEAN }, { takesText: true, children: { item: 'argument' } }),
  param: { attributes: texts('name'), required: ['name'], takesText: true },
};
