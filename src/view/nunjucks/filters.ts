import builtInFilters from 'nunjucks/src/filters';
import { SafeString } from 'nunjucks/src/runtime';
import builtInTests from 'nunjucks/src/tests';
import { escapeHtml, Html, markupOf } from '../html';
import { Json } from './escape';

type Filter = (...args: unknown[]) => unknown;

const isHtml = (value: unknown): value is Html => value instanceof Html;

function adapt(builtIn: Filter): Filter {
  return (...args) => {
    const result = builtIn.apply(
      filterContext,
      args.map((value) => (isHtml(value) ? new SafeString(value.markup) : value)),
    );
    return result instanceof SafeString ? new Html(String(result)) : result;
  };
}

const adaptAll = (builtIns: Record<string, Filter>): Record<string, Filter> =>
  Object.fromEntries(Object.entries(builtIns).map(([name, builtIn]) => [name, adapt(builtIn)]));

const stock = adaptAll(builtInFilters);
const call = (name: string, ...args: unknown[]): unknown => stock[name]?.(...args);
const escapeIfMarkup = (subject: unknown, text: unknown): unknown =>
  isHtml(subject) && typeof text === 'string' ? escapeHtml(text) : text;

function join(list: unknown, separator: unknown = '', attribute?: unknown): unknown {
  const items = [...((list ?? []) as Iterable<Record<string, unknown>>)].map((item) =>
    attribute ? item[String(attribute)] : item,
  );
  const hasMarkup = isHtml(separator) || items.some(isHtml);
  return hasMarkup ? new Html(items.map(markupOf).join(markupOf(separator))) : items.join(String(separator));
}

/** An object as ` name="value"` pairs. `true` prints the bare name; `false`, null and undefined print nothing. */
function attributes(values: unknown): Html {
  let markup = '';
  for (const [name, value] of values instanceof Map ? values : Object.entries(values ?? {})) {
    if (value === false || value === undefined || value === null) continue;
    if (!/^[\w:.@-]+$/.test(name)) throw new Error(`"${name}" cannot be the name of an HTML attribute.`);
    markup += value === true ? ` ${name}` : ` ${name}="${escapeHtml(String(value))}"`;
  }
  return new Html(markup);
}

const json: Filter = (value, indent) => new Json(value, indent as number | undefined);

export const tests: Readonly<Record<string, Filter>> = adaptAll(builtInTests);

/** Nunjucks's filters, with those mended that let text pass as markup or escape markup twice. */
export const filters: Readonly<Record<string, Filter>> = {
  ...stock,
  attributes,
  json,
  dump: json,
  join,
  safe: (value) => new Html(String(value ?? '')),
  replace: (subject, old, replacement, count) =>
    call('replace', subject, old, escapeIfMarkup(subject, replacement), count),
  truncate: (subject, length, killWords, end) =>
    call('truncate', subject, length, killWords, escapeIfMarkup(subject, end)),
  nl2br: (text) => call('nl2br', new Html(markupOf(text))),
  urlize: (text, ...options) => new Html(String(call('urlize', markupOf(text), ...options))),
};

// Some built-in filters look up tests and options through `this`.
const filterContext = { env: { getTest: (name: string) => builtInTests[name], opts: {} } };
