import { decodeHTMLStrict } from 'entities/decode';

/** Magento's marker for removing a value, since a blank cell keeps it. */
export const CLEAR = '__EMPTY__VALUE__';

/** Magento keeps `&trade;` in names. Entities become characters; everything else, `<b>` too, stays as it is. */
export const readText = (cell: string): string =>
  cell.includes('&')
    ? decodeHTMLStrict(cell).replace(/\r\n?/g, '\n').replaceAll('\uFEFF', '').normalize().trim()
    : cell.trim();

const entityOf = (character: string): string => `&#${character.codePointAt(0)};`;

/** Undoes `readText`. Whatever `reserved` matches is written as an entity, so that it separates nothing. */
export function writeText(text: string, reserved?: RegExp): string {
  if (text === CLEAR) return entityOf('_') + text.slice(1);
  // Split first, so that the semicolon of one escape is not escaped by the other.
  const pieces = text.split(/&(?=#?\w+;)/);
  return pieces.map((piece) => (reserved ? piece.replace(reserved, entityOf) : piece)).join('&amp;');
}

/** A pattern for the separator, which leaves the `;` of an entity alone. */
export const separatorPattern = (separator: string): string => (separator === ';' ? '(?<!&#?\\w{1,32});' : separator);

export const splitList = (cell: string, separator: string): string[] =>
  cell.split(separator === ';' ? new RegExp(separatorPattern(';')) : separator);
