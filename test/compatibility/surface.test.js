import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { listControllers } from '../../src/check/controllers';
import { SourceFiles } from '../../src/check/source-files';
import { createProgram } from '../../src/cli/main';
import { addModuleCommands } from '../../src/cli/module-commands';
import { childrenNamed, descendantsOf, readXml } from '../../src/formats/xml';
import { packagePath } from '../../src/project/package-path';
import { createProject } from '../support/project.js';
import { openApp, serveShop } from '../support/shop.js';

const root = createProject();
const { app } = await openApp(root);
const { project } = app;
const AREAS = ['base', 'frontend', 'adminhtml'];

const expectSurface = (name, lines) =>
  expect(`${[...new Set(lines)].sort().join('\n')}\n`).toMatchFileSnapshot(`surface/${name}.txt`);

const filesBelow = (folder, ending) =>
  project.files
    .filesBelow(folder)
    .filter((path) => ending.test(path))
    .map((path) => ({ file: join(folder, path), stem: path.replace(ending, '') }));

/** The files of one kind in every module and area, as `{ area, module, file, stem }`. */
const viewFiles = (kind, ending) =>
  project.modules.flatMap(({ name, path }) =>
    AREAS.flatMap((area) =>
      filesBelow(join(path, 'view', area, kind), ending).map((found) => ({ ...found, area, module: name })),
    ),
  );

// From the text, since types leave nothing behind at run time.
const exported = [...readFileSync(packagePath('src/index.ts'), 'utf8').matchAll(/export (?:type )?\{([^}]+)\}/g)]
  .flatMap(([, names]) => names.split(','))
  .flatMap((name) => name.replace(/\btype /, '').trim() || []);

describe('the public surface', () => {
  it('has these exports', () => expectSurface('exports', exported));

  it('has every export described', () => {
    const manual = readFileSync(packagePath('docs/api.md'), 'utf8');
    expect(exported.filter((name) => !manual.includes(`\`${name}\``))).toEqual([]);
  });

  it('has these commands and flags', () => {
    const program = createProgram();
    addModuleCommands(program, app);
    const linesOf = (command) =>
      [command.name(), ...command.aliases()].flatMap((name) => [
        [name, ...command.registeredArguments.map((argument) => argument.name())].join(' '),
        ...command.options.map(({ flags }) => `${name} ${flags}`),
      ]);
    return expectSurface('commands', [program, ...program.commands].flatMap(linesOf));
  });

  it('has these routes', async () => {
    const sources = new SourceFiles(project);
    const controllers = ['frontend', 'adminhtml'].flatMap((area) =>
      [...listControllers(project, area, sources).keys()].map((handle) => `${area} ${handle}`),
    );
    const rest = app.project.modules
      .map(({ path }) => join(path, 'etc/webapi.xml'))
      .filter((file) => project.files.isFile(file))
      .flatMap((file) => childrenNamed(readXml(file), 'route'))
      .map(({ attributes }) => `rest ${attributes.url} ${attributes.method}`);
    const query = '{ __schema { queryType { fields { name } } mutationType { fields { name } } } }';
    const { body } = await (await serveShop(root)).visitor().agent.post('/graphql').send({ query });
    const graphql = Object.entries(body.data.__schema).flatMap(([type, { fields }]) =>
      fields.map(({ name }) => `graphql ${type} ${name}`),
    );
    await expectSurface('routes', [...controllers, ...rest, ...graphql]);
  });

  it('has these handles, blocks and containers', () => {
    const files = ['layout', 'page_layout'].flatMap((kind) => [
      ...viewFiles(kind, /\.xml$/),
      ...readdirSync(packagePath('layout')).flatMap((area) =>
        filesBelow(packagePath('layout', area, kind), /\.xml$/).map((found) => ({ ...found, area })),
      ),
    ]);
    const lines = files.flatMap(({ area, stem, file }) => [
      `${area} ${stem}`,
      ...descendantsOf(readXml(file))
        .filter(({ name, attributes }) => ['block', 'container'].includes(name) && attributes.name)
        .map(({ name, attributes }) => `${area} ${stem} ${name} ${attributes.name}`),
    ]);
    return expectSurface('layout', lines);
  });

  it('has these templates, with these named blocks', () => {
    const linesOf = (id, file) => {
      const blocks = [...readFileSync(file, 'utf8').matchAll(/\{%-? block (\w+)/g)];
      return [id, ...blocks.map(([, name]) => `${id} ${name}`)];
    };
    return expectSurface('templates', [
      ...viewFiles('templates', /\.njk$/).flatMap(({ module, stem, file }) => linesOf(`${module}::${stem}`, file)),
      ...linesOf('root', packagePath('templates/root.njk')),
    ]);
  });

  it('has these AMD ids', () =>
    expectSurface('scripts', [
      ...viewFiles('web', /\.[jt]s$/).map(({ module, stem }) => `${module}/${stem}`),
      ...filesBelow(packagePath('web'), /\.[jt]s$/).map(({ stem }) => stem),
    ]));
});
