import { escapeHtml, Html, markupOf } from '../html';
import type { Place } from './output-places';

const unicodeEscape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** JSON with no character that could end a script, a comment or a single-quoted attribute. */
export class Json {
  readonly text: string;

  constructor(value: unknown, indent?: number | string) {
    this.text = (JSON.stringify(value, undefined, indent) ?? 'null').replace(/[<>&'\u2028\u2029]/g, unicodeEscape);
  }

  toString(): string {
    return this.text;
  }
}

function inText(value: unknown): string {
  if (typeof value === 'string') return escapeHtml(value);
  if (value instanceof Promise) {
    value.catch(() => {});
    throw new Error("The template prints a promise. Rendering is synchronous: await it in the block's load().");
  }
  if (typeof value === 'function') throw new Error('The template prints a function. Add () to call it.');
  return markupOf(value);
}

// Inside a JavaScript or JSON string the text keeps its meaning; outside one it cannot form a statement.
function inScript(value: unknown): string {
  if (value instanceof Json) return value.text;
  if (value === undefined || value === null || value instanceof Html || typeof value === 'number') return inText(value);
  return String(value).replace(/[^\w,. \u00a1-\u2027]/g, unicodeEscape);
}

function inUrl(value: unknown): string {
  const markup = inText(value);
  if (markup.startsWith('/')) return markup;
  // Browsers skip control characters and spaces when they read the scheme.
  const isScript = /^(javascript|vbscript|data(?!:image\/)):/i.test(markup.replace(/[\p{Cc} ]/gu, ''));
  return isScript ? 'about:invalid' : markup;
}

/** Nunjucks escapes every value alike. These go by where the value lands. */
export const escapers: Readonly<Record<Exclude<Place, 'unquoted'>, (value: unknown) => string>> = {
  text: inText,
  tag: (value) => (value instanceof Html ? value.markup : inText(value).replaceAll('=', '&#61;')),
  url: inUrl,
  script: inScript,
  singleQuotedScript: inScript,
  doubleQuotedScript: (value) => (value instanceof Json ? escapeHtml(value.text) : inScript(value)),
};
