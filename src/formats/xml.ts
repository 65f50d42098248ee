import { readFileSync, statSync } from 'node:fs';
import { SaxesParser } from 'saxes';
import { fail, type Source } from '../diagnostics/diagnostic';
import { keepingLastResults } from './last-results';
import { positionsIn } from './positions';
import { decodeText } from './text';

const MAX_BYTES = 4 * 1024 * 1024;
const MAX_DEPTH = 128;

export interface XmlElement {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly children: readonly XmlElement[];
  /** The element's own text and CDATA, trimmed. */
  readonly text: string;
  readonly source: Source;
}

interface OpenElement extends XmlElement {
  readonly children: XmlElement[];
  text: string;
}

// Blanked rather than cut, so that positions hold. A declaration after blank lines is a common slip.
const withoutDeclaration = (text: string): string =>
  text.replace(/^\s*<\?xml\s[^>]*\?>/, (declaration) => declaration.replace(/[^\n]/g, ' '));

/** Parses well-formed XML. Entities from a DTD are never expanded. */
export function parseXml(xml: string, file: string): XmlElement {
  const text = withoutDeclaration(xml);
  const positionAt = positionsIn(text, file);
  const parser = new SaxesParser();
  const open: OpenElement[] = [];
  let root: XmlElement | undefined;
  let lastClosed: XmlElement | undefined;

  const addText = (piece: string): void => {
    const parent = open.at(-1);
    if (parent) parent.text += piece;
  };
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('opentag', ({ name, attributes }) => {
    const source = positionAt(text.lastIndexOf('<', parser.position - 1));
    if (open.length >= MAX_DEPTH) fail('xml/too-deep', `Elements nest deeper than ${MAX_DEPTH} levels.`, source);
    const element: OpenElement = { name, attributes, children: [], text: '', source };
    open.at(-1)?.children.push(element);
    open.push(element);
    root ??= element;
  });
  parser.on('closetag', () => {
    const element = open.pop();
    if (element) element.text = element.text.trim();
    lastClosed = element;
  });
  parser.on('error', ({ message }) => {
    const cause = message.replace(/^\d+:\d+: /, '').replace(/\.?$/, '.');
    const unclosed = cause.startsWith('unexpected close tag') ? lastClosed : undefined;
    const remedy = unclosed && `Close <${unclosed.name}> from line ${unclosed.source.line} first.`;
    // The parser takes everything after a bare ampersand for an entity's name, and stops far from the cause.
    const ampersand = /<!--.*?-->|<!\[CDATA\[.*?\]\]>|&(?!#?\w+;)/gs;
    const bare = [...text.slice(0, parser.position).matchAll(ampersand)].find(([match]) => match === '&');
    if (bare)
      fail('xml/malformed', 'The XML is not well-formed: a bare "&".', positionAt(bare.index), 'Write "&amp;".');
    const at = { file, line: parser.line, column: Math.max(1, parser.column) };
    fail('xml/malformed', `The XML is not well-formed: ${cause}`, at, remedy);
  });
  parser.write(text).close();
  return root ?? fail('xml/malformed', 'The file holds no XML element.', { file, line: 1 });
}

export function readXmlText(file: string): string {
  if (statSync(file).size > MAX_BYTES) fail('xml/too-large', 'An XML file may hold at most 4 MB.', { file, line: 1 });
  const bytes = readFileSync(file);
  const declared = /^\s*<\?xml[^>]*encoding=["']([\w-]+)/.exec(bytes.toString('latin1', 0, 200))?.[1];
  return decodeText(bytes, file, declared);
}

/** `parseXml`, for a file that this process may read again. */
export const parseChangedXml = keepingLastResults(parseXml);

export const readXml = (file: string): XmlElement => parseChangedXml(readXmlText(file), file);

export const childrenNamed = (parent: XmlElement | undefined, name: string): XmlElement[] =>
  parent?.children.filter((child) => child.name === name) ?? [];

export const childNamed = (parent: XmlElement | undefined, name: string): XmlElement | undefined =>
  parent?.children.find((child) => child.name === name);

export const descendantsOf = (element: XmlElement): XmlElement[] =>
  element.children.flatMap((child) => [child, ...descendantsOf(child)]);

export function requiredAttribute(element: XmlElement, name: string): string {
  return (
    element.attributes[name] ||
    fail('xml/missing-attribute', `<${element.name}> needs the attribute "${name}".`, element.source)
  );
}

export const isTrue = (value: string | undefined): boolean => value === 'true' || value === '1';
