import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readJson } from '../../src/formats/json';
import { createProject, refusal } from '../support/project.js';

const read = (content) => readJson(join(createProject({ 'a.json': content }), 'a.json'));

test('byte-order marks, comments and trailing commas are accepted', () => {
  expect(read('\uFEFF{\r\n// note\r\n"a": [1, 2,],\r\n}').value).toEqual({ a: [1, 2] });
});

test('a value is located, and a missing one by what encloses it', () => {
  const json = read('{\n"a": {\n"b": 1 } }');
  expect(json.sourceOf(['a', 'b'])).toMatchObject({ line: 3, column: 6 });
  expect(json.sourceOf(['a', 'absent'])).toMatchObject({ line: 2 });
});

test.each([
  ['{\n"a": 1\n"b": 2 }', 3, 'comma expected'],
  ['', 1, 'value expected'],
])('%j is malformed', async (text, line, cause) => {
  expect(await refusal(() => read(text))).toMatchObject({ line, message: expect.stringContaining(cause) });
});

test('nesting that would exhaust the stack is refused', async () => {
  expect(await refusal(() => read('['.repeat(100_000)))).toMatchObject({ code: 'json/too-deep' });
});
