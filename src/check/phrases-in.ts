import { extname } from 'node:path';
import { positionsIn } from '../formats/positions';
import { descendantsOf, type XmlElement } from '../formats/xml';
import { PHRASE_OPENING, stringsAfter } from '../static-deploy/transform/script-phrases';
import type { Literal } from '../view/nunjucks/outline';
import type { SourceFiles } from './source-files';

// `request.translate('…')`, `translations.translate(store, '…')`, and `{{trans "…"}}` in Magento's emails.
const SERVER_OPENING = String.raw`\btranslate\((?:\s*[\w.]+,)?|\{\{trans\s`;
const PHP_STRING = String.raw`'(?:[^'\\]|\\[^])*'|"(?:[^"\\$]|\\[^])*"`;
const PHP_CALL = new RegExp(
  String.raw`(?:\b__|new \\?(?:Magento\\Framework\\)?Phrase)\(\s*((?:${PHP_STRING})(?:\s*\.\s*(?:${PHP_STRING}))*)\s*[,)]`,
  'g',
);

function phpStrings(php: string): { text: string; offset: number }[] {
  const unquote = (string: string): string =>
    string.slice(1, -1).replace(string[0] === "'" ? /\\(['\\])/g : /\\(["\\$])/g, '$1');
  return [...php.matchAll(PHP_CALL)].map(({ 1: sum = '', index }) => ({
    text: (sum.match(new RegExp(PHP_STRING, 'g')) ?? []).map(unquote).join(''),
    offset: index,
  }));
}

/** `translate` is `true` for the element's own text, or lists the children and attributes to translate. */
function xmlPhrases(element: XmlElement): Literal[] {
  const { name, attributes, children, source } = element;
  const parts = attributes.translate?.split(/[\s,]+/) ?? [];
  if (parts.includes('true') || parts.includes('1')) return [element];
  if (name === 'head') return children.filter((child) => child.name === 'title' && !child.attributes.translate);
  return parts.flatMap(
    (part) => children.find((child) => child.name === part) ?? { text: attributes[part] ?? '', source },
  );
}

/** `translateAll` on the root lists the attributes to translate throughout the file. */
function phrasesBelow(root: XmlElement): Literal[] {
  const everywhere = root.attributes.translateAll?.split(/[\s,]+/) ?? [];
  return descendantsOf(root).flatMap((element) => [
    ...xmlPhrases(element),
    ...everywhere.map((name) => ({ text: element.attributes[name] ?? '', source: element.source })),
  ]);
}

// Blanked rather than cut, so that positions hold.
const withoutCommentLines = (code: string): string =>
  code.replace(/^[ \t]*(?:\/\/|\/\*|\* ).*/gm, (line) => (/\*\/\s*\S/.test(line) ? line : ' '.repeat(line.length)));

function literalsIn(file: string, sources: SourceFiles): Literal[] {
  const extension = extname(file);
  if (extension === '.xml') return [sources.xml(file) ?? []].flat().flatMap(phrasesBelow);
  if (extension === '.njk') return sources.outline(file)?.argumentsOf('__') ?? [];
  const code = withoutCommentLines(sources.text(file));
  const positionAt = positionsIn(code, file);
  const opening = /[\\/]web[\\/]/.test(file) ? PHRASE_OPENING : `${PHRASE_OPENING}|${SERVER_OPENING}`;
  const strings = extension.startsWith('.ph') ? phpStrings(code) : stringsAfter(opening, code);
  return strings.map(({ text, offset }) => ({ text, source: positionAt(offset) }));
}

export const MAY_HOLD_PHRASES = /(?<!\.min|\.d)\.(xml|njk|js|ts|html|php|phtml)$/;

/** The phrases that a file has translated, as far as they are written out. */
export const phrasesIn = (file: string, sources: SourceFiles): Literal[] =>
  literalsIn(file, sources).flatMap(({ text, source }) => (text ? { text: text.normalize(), source } : []));
