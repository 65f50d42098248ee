import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parseXml, readXml } from '../../src/formats/xml';
import { createProject, refusal } from '../support/project.js';

const read = (content) => readXml(join(createProject({ 'a.xml': content }), 'a.xml'));

test('elements know where they start, and their text is trimmed', () => {
  const root = parseXml('\n<?xml version="1.0"?>\n<a>\n  <b\n c="1 &amp; 2"> x <![CDATA[<y> ]]></b></a>', 'a.xml');
  expect(root.children).toMatchObject([
    { name: 'b', attributes: { c: '1 & 2' }, text: 'x <y>', source: { file: 'a.xml', line: 4, column: 3 } },
  ]);
});

test.each([
  ['UTF-16', Buffer.from('\uFEFF<?xml version="1.0" encoding="UTF-8"?>\r\n<a>Café</a>', 'utf16le')],
  ['Latin-1', Buffer.from('<?xml version="1.0" encoding="ISO-8859-1"?>\n<a>Café</a>', 'latin1')],
])('a file in %s', (_, bytes) => {
  expect(read(bytes)).toMatchObject({ text: 'Café', source: { line: 2 } });
});

test.each([
  ['<a>\n<b>\n</a>', { line: 3, remedy: 'Close <b> from line 2 first.' }],
  ['<a>\nTea & cake\n\n</a>', { line: 2, column: 5, remedy: 'Write "&amp;".' }],
  ['<a b="1"\n b="2"/>', { line: 2 }],
  ['<!DOCTYPE a [<!ENTITY e "text">]>\n<a>&e;</a>', { line: 2 }],
  ['', { line: 1 }],
])('%j is malformed', async (xml, expected) => {
  expect(await refusal(() => parseXml(xml, 'a.xml'))).toMatchObject({ code: 'xml/malformed', ...expected });
});

test('depth and size are limited', async () => {
  const nested = (depth) => '<a>'.repeat(depth) + '</a>'.repeat(depth);
  expect(read(nested(128)).name).toBe('a');
  expect(await refusal(() => read(nested(129)))).toMatchObject({ code: 'xml/too-deep' });
  expect(await refusal(() => read(`<a>${' '.repeat(4 * 1024 * 1024)}</a>`))).toMatchObject({ code: 'xml/too-large' });
});
