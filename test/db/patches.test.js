import { describe, expect, it } from 'vitest';
import { applyPatches, checkPatches } from '../../src/app/data-patches';
import { DATABASES } from '../backends/services.js';
import { frameworkProject } from '../support/framework.js';
import { moduleFiles, refusal } from '../support/project.js';
import { openApp } from '../support/shop.js';
import { column, ID, schemaFiles, table } from './support.js';

const quoted = (name) => JSON.stringify(`Acme\\A\\Setup\\Patch\\Data\\${name}`);

const patch = (name, { before = '', statics = '', last = '' } = {}) => ({
  [`Setup/Patch/Data/${name}.ts`]: `${before}
  export default class {
    ${statics}
    async apply(transaction) {
      await transaction.insertInto('log').values({ name: '${name}' }).execute();
      ${last}
    }
  }`,
});

const projectOf = (...patches) =>
  frameworkProject({
    ...schemaFiles('Acme_A', table('log', [ID, column('name', 'text')])),
    ...moduleFiles('Acme_A', Object.assign({}, ...patches)),
  });

const logOf = async ({ db }) =>
  (await db.selectFrom('log').select('name').orderBy('id').execute()).map(({ name }) => name);

for (const database of DATABASES) {
  describe.skipIf(database.isMissing)(`data patches on ${database.name}`, () => {
    it('run once each, after their dependencies, even in two upgrades at once', async () => {
      const root = projectOf(
        patch('A', { before: "import C from './C';", statics: 'static dependencies = [C];' }),
        patch('B'),
        patch('C', { statics: `static dependencies = [${quoted('D')}];` }),
        patch('D'),
        patch('Renamed', { statics: `static aliases = [${quoted('Old')}];` }),
      );
      const environment = await database.environment();
      const [{ app }, other] = [await openApp(root, { environment }), await openApp(root, { environment })];
      await app.db
        .insertInto('patch_list')
        .values({ patch_name: JSON.parse(quoted('Old')) })
        .execute();
      await Promise.all([applyPatches(app), applyPatches(other.app)]);
      await applyPatches(app);
      expect(await logOf(app)).toEqual(['D', 'C', 'A', 'B']);
    });

    it('stop at one that fails, which leaves nothing and is still pending', async () => {
      const root = projectOf(patch('A'), patch('B', { last: 'throw new Error("No.");' }), patch('C'));
      const { app } = await openApp(root, { environment: await database.environment(), mode: 'production' });
      expect(await refusal(() => applyPatches(app))).toMatchObject({ code: 'patch/failed', line: 6 });
      expect(await logOf(app)).toEqual(['A']);
      expect(await refusal(() => checkPatches(app))).toMatchObject({ file: expect.stringMatching(/B.ts$/) });
    });
  });
}

it.each([
  ['patch/cycle', 'A'],
  ['patch/unknown-dependency', 'Z'],
])('%s stops patches before any runs', async (code, dependency) => {
  const needs = (name) => ({ statics: `static dependencies = [${quoted(name)}];` });
  const { app } = await openApp(projectOf(patch('AA'), patch('A', needs('B')), patch('B', needs(dependency))));
  expect((await refusal(() => applyPatches(app))).code).toBe(code);
  expect(await logOf(app)).toEqual([]);
});
