/** Stands for each character of a printed value. */
export const VALUE = '\uE000';
/** Stands for each character of a statement, which may choose or repeat the text around it. */
export const STATEMENT = '\uE001';

const HTML_COMMENT = String.raw`<!--(?!\s*\/?ko\b)[^]*?-->`;
const STRING = String.raw`"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'`;
const PHP_CODE = new RegExp(String.raw`<\?[^]*?(?:\?>|$)|${HTML_COMMENT}`, 'g');
const NUNJUCKS_CODE = new RegExp(
  String.raw`\{#[^]*?#\}|\{%[^]*?%\}|\{\{(?:${STRING}|[^"'])*?\}\}|${HTML_COMMENT}`,
  'g',
);

function filled(code: string): string {
  if (/^(<!--|\{#)/.test(code)) return code.replace(/[^\n]/g, ' ');
  return code.replace(/[^\n]/g, /^(\{\{|<\?=|<\?php\s+(\/\*.*?\*\/\s*)?echo\b)/.test(code) ? VALUE : STATEMENT);
}

/** A template's literal HTML at its own offsets, with comments blank and code masked. */
export const maskTemplate = (text: string, file: string): string =>
  text.replace(file.endsWith('.njk') ? NUNJUCKS_CODE : PHP_CODE, filled);
