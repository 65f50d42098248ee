import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { decodeText } from '../../src/formats/text';
import { refusal } from '../support/project.js';

const TEXT = 'Größe: 5 €\nCafé\n';

test.each([
  ['utf-8', false],
  ['utf-8', true],
  ['utf-16le', false],
  ['utf-16le', true],
  ['utf-16be', false],
  ['utf-16be', true],
  ['utf-32le', true],
  ['utf-32be', true],
  ['windows-1252', false],
])('%s, with a byte-order mark: %s', (encoding, addBOM) => {
  expect(decodeText(iconv.encode(TEXT, encoding, { addBOM }), 'a.txt')).toBe(TEXT);
});

test.each(['\r\n', '\r'])('line ends %j', (end) => {
  expect(decodeText(Buffer.from(TEXT.replaceAll('\n', end)), 'a.txt')).toBe(TEXT);
});

test('a declared encoding counts, unless the file has since become UTF-8', () => {
  expect(decodeText(iconv.encode('Łódź', 'iso-8859-2'), 'a.xml', 'iso-8859-2')).toBe('Łódź');
  expect(decodeText(Buffer.from('Łódź'), 'a.xml', 'iso-8859-2')).toBe('Łódź');
});

test('a stray byte in UTF-8 is refused at its line', async () => {
  const bytes = Buffer.concat([Buffer.from(TEXT), Buffer.from([0xe9])]);
  expect(await refusal(() => decodeText(bytes, 'a.txt'))).toMatchObject({ code: 'file/mixed-encoding', line: 3 });
});
