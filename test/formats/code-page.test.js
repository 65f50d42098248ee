import { join } from 'node:path';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { decodeText } from '../../src/formats/text';
import { detectEncoding } from '../../src/formats/text-stream';
import { createProject, refusal } from '../support/project.js';

const csvOf = (name, encoding) => iconv.encode(`sku,name\r\nA,${name}\r\n`, encoding);
const saved = (bytes) => join(createProject({ 'a.csv': bytes }), 'a.csv');

test.each([
  ['windows-1251', 'Чайник'],
  ['koi8-r', 'Чайник'],
  ['cp866', 'Кружка'],
  ['windows-1253', 'Τσαγιέρα'],
  ['windows-1255', 'קומקום'],
  ['windows-1256', 'إبريق شاي'],
  ['windows-874', 'กาน้ำชา'],
  ['shift_jis', 'ティーポット'],
  ['shift_jis', '緑茶の急須'],
  ['euc-jp', '急須'],
  ['gbk', '茶壶'],
  ['gbk', '陶瓷茶壶 一套'],
  ['big5', '陶瓷茶壺'],
  ['euc-kr', '찻주전자'],
])('%s is refused with the cause: %s', async (encoding, name) => {
  const bytes = csvOf(name, encoding);
  const expected = { code: 'file/unknown-code-page', line: 2 };
  expect(await refusal(() => decodeText(bytes, 'a.csv'))).toMatchObject(expected);
  expect(await refusal(() => detectEncoding(saved(bytes)))).toMatchObject(expected);
});

test.each(['Größe „Übergröße“ 5 €', 'Un «\u00a0été\u00a0»\u00a0!', 'Coleção', 'Hääyöaie jäääär', '•••• ½×¾ ——— Þýða'])(
  'Windows-1252 is still read: %s',
  async (name) => {
    const bytes = csvOf(name, 'windows-1252');
    expect(decodeText(bytes, 'a.csv')).toContain(name);
    expect(await detectEncoding(saved(bytes))).toBe('windows-1252');
  },
);
