import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readPhraseCsv } from '../../src/formats/phrase-csv';
import { createProject, refusal } from '../support/project.js';

const read = (content) => readPhraseCsv(join(createProject({ 'a.csv': content }), 'a.csv'));

const CLEAN = 'Size,Größe\n"Yes, please","Ja; bitte"\n';

test.each([
  ['clean', CLEAN],
  ['with a byte-order mark and Windows line ends', `\uFEFF${CLEAN.replaceAll('\n', '\r\n')}`],
  ['in UTF-16', Buffer.from(`\uFEFF${CLEAN}`, 'utf16le')],
  ['in Windows-1252', Buffer.from(CLEAN, 'latin1')],
  ['with decomposed accents', CLEAN.normalize('NFD')],
  ['with semicolons', 'Size;Größe\nYes, please;"Ja; bitte"'],
  ['with tabs', 'Size\tGröße\nYes, please\tJa; bitte'],
  ['with an announced separator', 'sep=|\nSize|Größe\nYes, please|Ja; bitte'],
  ['with spaces around cells', ' Size , Größe \n"Yes, please" , "Ja; bitte" \n'],
  ['with empty and untranslated rows', `\n,\nLonely\nUntranslated,\n${CLEAN}`],
  ['with the columns of a language pack', CLEAN.replaceAll('\n', ',module,Acme_One\n')],
])('a file %s', (_, content) => {
  expect(read(content)).toEqual([
    ['Size', 'Größe'],
    ['Yes, please', 'Ja; bitte'],
  ]);
});

test('spaces, quotes and line ends inside quotes are kept', () => {
  expect(read('"Total: ","Sag ""ja""\nbitte"')).toEqual([['Total: ', 'Sag "ja"\nbitte']]);
});

test('a stray quote does not cost the other rows', () => {
  expect(read('A 5" nail,Ein Nagel\nSize,Größe')).toEqual([
    ['A 5" nail', 'Ein Nagel'],
    ['Size', 'Größe'],
  ]);
});

test.each(['Size,Größe\n"Price,Preis', 'Size,Größe\n"Price,Preis; netto'])('%j is refused', async (content) => {
  expect(await refusal(() => read(content))).toMatchObject({ code: 'i18n/malformed', line: 2 });
});
