import { type Diagnostic, error } from '../diagnostics/diagnostic';
import { didYouMean } from '../diagnostics/suggest';
import { given } from './attribute-values';
import { FRAMEWORK_BLOCKS, TEMPLATE_CLASS, TEXT_CLASSES } from './find-class';
import type { Argument, BlockNode } from './plan';

/** An argument as plain data. A map keeps the order of its keys even if they are numbers. */
export type Value = string | boolean | null | readonly Value[] | ReadonlyMap<string, Value>;

/** A block after its arguments and actions, as far as that can be known without its code. */
export interface BlockState {
  template?: string;
  readonly data: Map<string, Value>;
  /** The aliases of the children that it has let go. */
  readonly unsetChildren: Set<string>;
  /** Why it renders nothing. */
  failure?: Diagnostic;
}

const BUILT_IN_METHODS = ['setTemplate', 'setData', 'unsetData', 'unsetChild', 'addText'];

const described = (fields: Record<string, Value>): Value => new Map(Object.entries(fields));

/** What needs a store or module code is described rather than worked out. */
function plainValue(argument: Argument, translate: (phrase: string) => string): Value {
  switch (argument.type) {
    case 'string':
      return argument.translate ? translate(argument.value) : argument.value;
    case 'boolean':
    case 'number':
      return argument.value;
    case 'null':
      return null;
    case 'array': {
      const items = new Map([...argument.items].map(([key, item]) => [key, plainValue(item, translate)]));
      return [...items.keys()].every((key, index) => key === String(index)) ? [...items.values()] : items;
    }
    case 'url':
      return described({ '@url': argument.path, params: argument.params });
    case 'helper':
      return described({ '@helper': `${argument.className}::${argument.method}`, params: argument.params });
    case 'object':
    case 'options':
      return described({ [`@${argument.type}`]: argument.className });
  }
}

const textOf = (value: Value | undefined): string => (value === true ? '1' : typeof value === 'string' ? value : '');

/** `setPageSize` writes `page_size`. */
export const dataKeyOf = (accessor: string): string =>
  accessor
    .slice(3)
    .replace(/[A-Z]|\d+/g, '_$&')
    .replace(/^_+|_+$/g, '')
    .toLowerCase();

/** Returns false for a method that only the class's own code could have. */
function call(state: BlockState, className: string, method: string, [first, second]: readonly Value[]): boolean {
  const { data } = state;
  if (method === 'setTemplate') setTemplate(state, className, textOf(first));
  else if (method === 'setData') data.set(textOf(first), second ?? null);
  else if (method === 'unsetData') data.delete(textOf(first));
  else if (method === 'unsetChild') state.unsetChildren.add(textOf(first));
  else if (method === 'addText' && TEXT_CLASSES.includes(className)) {
    const parts = [textOf(data.get('text')), textOf(first)];
    data.set('text', (given(textOf(second)) ? parts.reverse() : parts).join(''));
  } else if (/^set./.test(method)) data.set(dataKeyOf(method), first ?? null);
  else if (/^uns./.test(method)) data.delete(dataKeyOf(method));
  else return /^(get|has).|^toHtml$/.test(method);
  return true;
}

// To a block without templates, `setTemplate` is a generic setter like any other.
function setTemplate(state: BlockState, className: string, id: string): void {
  state.template = id || undefined;
  if (className !== TEMPLATE_CLASS && FRAMEWORK_BLOCKS.includes(className)) state.data.set('template', id);
}

/** Applies the actions that every block has. An unknown method fails a framework block, and is taken on trust in others. */
export function applyActions(block: BlockNode, translate: (phrase: string) => string): BlockState {
  const { className = TEMPLATE_CLASS } = block;
  const data = new Map([...block.arguments].map(([key, argument]) => [key, plainValue(argument, translate)]));
  const state: BlockState = { data, template: textOf(data.get('template')) || undefined, unsetChildren: new Set() };
  if (block.template) setTemplate(state, className, block.template);
  for (const { method, arguments: args, source } of block.actions) {
    const values = args.map((argument) => plainValue(argument, translate));
    if (call(state, className, method, values) || !FRAMEWORK_BLOCKS.includes(className)) continue;
    const message = `${className} has no method ${method}(), so the block "${block.name}" renders nothing.`;
    return { ...state, failure: error('layout/unknown-method', message, source, didYouMean(method, BUILT_IN_METHODS)) };
  }
  return state;
}
