import { inOperator, makeKeywordArgs, makeMacro } from 'nunjucks/src/runtime';
import { didYouMean } from '../../diagnostics/suggest';
import { DataObject } from '../data-object';
import { Html, markupOf } from '../html';
import { escapers } from './escape';
import { filters, tests } from './filters';
import { Frame } from './frame';

type Members = Record<PropertyKey, unknown>;

/** The way from any object to `Function`, and so to running text as code. */
export const isForbiddenMember = (name: string): boolean => /^(constructor|prototype|__\w+__)$/.test(name);

function methodNames(target: object): string[] {
  const inherited = Object.getPrototypeOf(target);
  return inherited ? [...Object.getOwnPropertyNames(target), ...methodNames(inherited)] : [];
}

function callMissingMethod(target: unknown, name: string, label: string): unknown {
  if (target instanceof DataObject && /^(get|has)[A-Z]/.test(name)) return target.callAccessor(name, []);
  if (target === undefined || target === null)
    throw new Error(`Cannot call ${label}(): what precedes "${name}" is not set.`);
  throw new Error(`There is no method ${label}(). ${didYouMean(name, methodNames(Object(target))) ?? ''}`.trim());
}

/** What compiled templates call. */
export const runtime = {
  Frame,
  SafeString: Html,
  makeMacro,
  makeKeywordArgs,
  escapers,
  filters,
  tests,

  inOperator: (key: unknown, container: unknown): boolean =>
    container instanceof Set || container instanceof Map ? container.has(key) : inOperator(key, container),

  /** As in Jinja, and unlike JavaScript, an empty list is false. So is markup that is only white space. */
  isTruthy(value: unknown): boolean {
    if (typeof value !== 'object' || value === null) return Boolean(value);
    if (value instanceof Html) return !value.isBlank;
    if (Array.isArray(value)) return value.length > 0;
    return value instanceof Map || value instanceof Set ? value.size > 0 : true;
  },

  concat: (left: unknown, right: unknown): Html | string =>
    left instanceof Html || right instanceof Html
      ? new Html(markupOf(left) + markupOf(right))
      : `${left ?? ''}${right ?? ''}`,

  member(target: Members | undefined, key: unknown): unknown {
    const name = typeof key === 'number' ? key : String(key);
    return typeof name === 'string' && isForbiddenMember(name) ? undefined : target?.[name];
  },

  callMethod(target: Members | undefined, key: unknown, label: string, args: unknown[]): unknown {
    const name = String(key);
    const method = runtime.member(target, name);
    return typeof method === 'function' ? method.apply(target, args) : callMissingMethod(target, name, label);
  },

  callMissingMethod,

  callFunction(callee: unknown, label: string, args: unknown[]): unknown {
    if (typeof callee !== 'function') throw new Error(`There is no function or macro "${label}".`);
    return callee(...args);
  },

  /** What a `for` walks. A plain object gives its values, or (key, value) pairs if the loop names two variables. */
  itemsOf(value: unknown, wantsPairs: boolean): readonly unknown[] {
    if (Array.isArray(value)) return value;
    if (!value) return [];
    if (value instanceof Promise) escapers.text(value);
    if (Symbol.iterator in Object(value)) return [...(value as Iterable<unknown>)];
    return wantsPairs ? Object.entries(value) : Object.values(value);
  },

  loopState: (index: number, length: number): object => ({
    index: index + 1,
    index0: index,
    revindex: length - index,
    revindex0: length - index - 1,
    first: index === 0,
    last: index === length - 1,
    length,
  }),
};
