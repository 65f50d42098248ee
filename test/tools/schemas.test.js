import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { validateXML } from 'xmllint-wasm';
import { descendantsOf, readXml } from '../../src/formats/xml';
import { RULES, VALUE_RULES } from '../../src/layout-engine/schema';
import { packagePath } from '../../src/project/package-path';
import { createProject, vitrine } from '../support/project';

const schemas = readdirSync(packagePath('schemas')).map((fileName) => ({
  fileName,
  contents: readFileSync(packagePath('schemas', fileName), 'utf8'),
}));

const bundled = ['layout', 'modules', 'themes'].flatMap((folder) =>
  readdirSync(packagePath(folder), { recursive: true }).map((path) => `${folder}/${path}`),
);

// Vitrine reads xsi:type without its namespace being declared, which a validator cannot.
const withNamespace = (xml) =>
  xml.includes('xmlns:xsi')
    ? xml
    : xml.replace(/<(page|layout|config|schema)\b/, '$& xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"');

async function faultsIn(files, name) {
  const xml = files.map(([path, text]) => ({ fileName: path.replaceAll('/', '-'), contents: withNamespace(text) }));
  const isMain = ({ fileName }) => fileName === name;
  const { errors } = await validateXML({
    xml,
    schema: schemas.filter(isMain),
    preload: schemas.filter((file) => !isMain(file)),
  });
  return errors.map(({ rawMessage }) => rawMessage).filter((message) => !message.endsWith('validates'));
}

test.each([
  ['layout.xsd', /layout\/[^/]+\.xml$/],
  ['theme.xsd', /\/theme\.xml$/],
  ['module.xsd', /\/module\.xml$/],
  ['routes.xsd', /\/routes\.xml$/],
  ['events.xsd', /\/events\.xml$/],
  ['di.xsd', /\/di\.xml$/],
  ['db_schema.xsd', /\/db_schema\.xml$/],
])('%s accepts the bundled files', async (name, pattern) => {
  const files = bundled
    .filter((path) => pattern.test(path))
    .map((path) => [path, readFileSync(packagePath(path), 'utf8')]);
  expect(files).not.toEqual([]);
  expect(await faultsIn(files, name)).toEqual([]);
});

test('the layout schema refuses what check warns of', async () => {
  const xml = '<page><body><referenceBlock name="a" after="b"/><container htmlTag="span"/></body></page>';
  const faults = (await faultsIn([['a.xml', xml]], 'layout.xsd')).join('\n');
  expect(faults).toContain("attribute 'after'");
  expect(faults).toContain("'span'");
});

test('the layout schema offers every attribute and argument type that check knows', () => {
  const parts = ['layout.xsd', 'layout-head.xsd', 'arguments.xsd'].flatMap((name) =>
    descendantsOf(readXml(packagePath('schemas', name))),
  );
  const named = (tag) => parts.filter(({ name }) => name === tag).map(({ attributes }) => attributes.name);
  const known = Object.values({ ...RULES, ...VALUE_RULES }).flatMap((rule) => Object.keys(rule.attributes));
  expect(named('xs:attribute')).toEqual(expect.arrayContaining(known.filter((name) => name !== 'xsi:type')));
  expect(named('xs:complexType')).toEqual(expect.arrayContaining(Object.keys(VALUE_RULES)));
});

test('the catalog leads each URN to a schema, and replaces no other file', async () => {
  const root = createProject({ 'mine.xml': '<mine/>' });
  await vitrine(root, ['dev:urn-catalog:generate']);
  const entries = readXml(join(root, '.vscode/catalog.xml')).children;
  expect(entries.map(({ attributes }) => readXml(new URL(attributes.uri).pathname).name)).toEqual(
    Array(9).fill('xs:schema'),
  );
  expect((await vitrine(root, ['dev:urn-catalog:generate', 'mine.xml'])).ok).toBe(false);
});
