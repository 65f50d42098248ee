import fc from 'fast-check';
import { sql } from 'kysely';
import { beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { undeclaredNames } from '../../src/db/schema/plan';
import { requireCurrentSchema } from '../../src/db/schema/upgrade';
import { Project } from '../../src/project/project';
import { DATABASES } from '../backends/services.js';
import { refusal, writeFiles } from '../support/project.js';
import { column, foreign, ID, index, key, openSchema, schemaFiles, table } from './support.js';

const TITLE = column('title', 'varchar');
const REQUIRED = 'nullable="false"';
const LONG_AGO = '2001-01-01 00:00:00';
const CHANGED = column('changed', 'timestamp', `on_update="true" default="${LONG_AGO}"`);
const post = (...parts) => table('post', [ID, ...parts]);
const notesOf = (parent, onDelete) => table('note', [column('post_id'), foreign('POST', 'post_id', parent, onDelete)]);

for (const database of DATABASES) {
  describe.skipIf(database.isMissing)(`an upgrade on ${database.name}`, () => {
    let environment, root, db, plan, upgrade, whitelist, insert, rows;
    beforeAll(async () => {
      environment = await database.environment();
    });
    beforeEach(async () => {
      ({ root, db, plan, upgrade, whitelist, insert, rows } = await openSchema(environment));
    });

    it('changes columns, and keeps rows, children, indexes, triggers and the count of ids', async () => {
      const rest = [CHANGED, key('unique', 'TITLE', 'title')];
      await upgrade([post(TITLE, column('stars', 'varchar'), ...rest), notesOf('post')]);
      await insert('post', { title: 'a', stars: '5' }, { title: 'gone', stars: null });
      await insert('note', { post_id: 1 });
      await db.deleteFrom('post').where('id', '=', 2).execute();
      await sql`create view titles as select id from post`.execute(db);
      const changed = [column('title', 'varchar', `${REQUIRED} default="it's"`), column('stars', 'int')];
      expect(await upgrade([post(...changed, ...rest), notesOf('post')])).toEqual([
        `change column post.title from text to text not null default "it's"`,
        'change column post.stars from text to integer',
      ]);
      await insert('post', { stars: 1 });
      expect(await rows('post')).toEqual([
        { id: 1, title: 'a', stars: 5, changed: LONG_AGO },
        { id: 3, title: "it's", stars: 1, changed: LONG_AGO },
      ]);
      expect([await rows('note'), await rows('titles')]).toEqual([[{ post_id: 1 }], [{ id: 1 }, { id: 3 }]]);
      await expect(insert('post', { title: 'a' })).rejects.toThrow(/unique/i);
      await db.updateTable('post').set({ stars: 2 }).execute();
      expect((await rows('post'))[0].changed).not.toBe(LONG_AGO);
      await db.deleteFrom('post').execute();
      expect(await rows('note')).toEqual([]);
    });

    it('changes keys and indexes', async () => {
      const pair = (...parts) => table('pair', [column('a'), column('b'), ...parts]);
      await upgrade([post(), notesOf('post'), pair(key('primary', 'PRIMARY', 'a'), index('I', 'a'))]);
      await insert('post', { id: 1 });
      await insert('note', { post_id: 1 });
      const next = [
        post(),
        notesOf('post', 'SET NULL'),
        pair(key('primary', 'PRIMARY', 'b', 'a'), index('I', 'b', 'a')),
      ];
      expect(await upgrade(next)).toContain('change primary key of pair from (a) to (b, a)');
      await insert('pair', { a: 1, b: 1 }, { a: 1, b: 2 });
      await db.deleteFrom('post').execute();
      expect(await rows('note')).toEqual([{ post_id: null }]);
    });

    it('numbers the rows of a table that gains an identity', async () => {
      await upgrade([table('post', [TITLE]), table('tag', [column('id'), TITLE])]);
      await insert('post', { title: 'a' });
      await insert('tag', { id: 7 });
      await upgrade([post(TITLE), table('tag', [ID, TITLE])]);
      await insert('tag', { title: 'b' });
      expect([await rows('post'), await rows('tag')]).toMatchObject([[{ id: 1, title: 'a' }], [{ id: 7 }, { id: 8 }]]);
    });

    it.each([
      ['varchar', 'many', column('value', 'int'), 'schema/data-loss'],
      ['varchar', '007', column('value', 'int'), 'schema/data-loss'],
      ['decimal', 1.5, column('value', 'int'), 'schema/data-loss'],
      ['text', 'a', column('value', 'blob'), 'schema/data-loss'],
      ['decimal', 1.5, column('whole', 'int', 'onCreate="migrateDataFrom(value)"'), 'schema/data-loss'],
      ['int', null, column('value', 'int', `${REQUIRED} default="0"`), 'schema/refused'],
      ['int', 1, key('unique', 'ONCE', 'value') + column('value'), 'schema/refused'],
      ['int', 99, foreign('PARENT', 'value', 'post') + column('value'), 'schema/refused'],
    ])('refuses to take the %s %s to %s', async (type, value, declared, code) => {
      await upgrade(post(column('value', type)));
      await insert('post', { value }, { value });
      const before = await rows('post');
      for (const options of [{ dryRun: true }, { allowDataLoss: true }])
        expect(await refusal(() => upgrade(post(declared, TITLE), options))).toMatchObject({ code, line: 4 });
      expect(await rows('post')).toEqual(before);
    });

    it('drops only what a whitelist allows, and data only when told to', async () => {
      const full = [post(TITLE, column('spare'), CHANGED, index('SPARE', 'id')), notesOf('post')];
      await upgrade(full);
      await sql`alter table post add column mine integer default (1 + 1)`.execute(db);
      await insert('post', { title: 'a' });
      await insert('note', { post_id: 1 });
      expect(await upgrade(post())).toEqual([]);
      expect(undeclaredNames(await plan())).toEqual(expect.arrayContaining(['post.title', 'post.mine', 'note']));

      await upgrade(full);
      whitelist();
      expect(await upgrade([post(TITLE, CHANGED), notesOf('post')])).toEqual([
        'drop column post.spare',
        'drop index post__spare',
      ]);
      expect((await refusal(() => upgrade([post(CHANGED), notesOf('post')]))).message).toContain('column post.title');
      expect((await refusal(() => upgrade(post(TITLE, CHANGED)))).message).toContain('table note');
      await requireCurrentSchema(new Project(root), db);
      expect(await upgrade(post(), { allowDataLoss: true, dryRun: true })).toContain('drop table note');
      expect(await rows('note')).toHaveLength(1);
      await upgrade(post(), { allowDataLoss: true });
      await insert('post', { id: 2 });
      await db.updateTable('post').set({ mine: 3 }).where('id', '=', 1).execute();
      expect(await db.selectFrom('post').selectAll().orderBy('id').execute()).toEqual([
        { id: 1, mine: 3 },
        { id: 2, mine: 2 },
      ]);
      await expect(rows('note')).rejects.toThrow();
    });

    it("keeps a disabled module's tables, and what they refer to", async () => {
      writeFiles(root, schemaFiles('Acme_B', notesOf('post')));
      await upgrade([post(), table('note', [column('extra')])]);
      whitelist();
      whitelist('Acme_B');
      const { modules } = new Project(root).settings;
      writeFiles(root, { 'app/etc/config.json': JSON.stringify({ modules: { ...modules, Acme_B: false } }) });
      expect(await upgrade(post())).toEqual([]);
      expect((await refusal(() => upgrade(''))).message).toContain('the key POST of note refers to it');
    });

    it('renames a column and a table, with their data', async () => {
      await upgrade([post(TITLE, CHANGED), notesOf('post')]);
      await insert('post', { id: 4, title: 'a' });
      await insert('note', { post_id: 4 });
      whitelist();
      const heading = column('heading', 'text', `${REQUIRED} onCreate="migrateDataFrom(title)"`);
      await upgrade([post(heading, CHANGED), notesOf('post')]);
      expect(await rows('post')).toEqual([{ id: 4, heading: 'a', changed: LONG_AGO }]);

      whitelist();
      const article = (...parts) => table('article', [ID, ...parts], 'onCreate="migrateDataFromAnotherTable(post)"');
      expect((await refusal(() => upgrade([article(CHANGED), notesOf('article')]))).code).toBe('schema/data-loss');
      const name = column('name', 'text', 'onCreate="migrateDataFrom(heading)"');
      expect(await upgrade([article(name, CHANGED), notesOf('article')])).toContain('drop table post');
      await insert('article', { name: 'b' });
      expect(await rows('article')).toMatchObject([
        { id: 4, name: 'a' },
        { id: 5, name: 'b' },
      ]);
      expect(await rows('note')).toEqual([{ post_id: 4 }]);
      await db.deleteFrom('article').execute();
      expect(await rows('note')).toEqual([]);
    });

    it('does not take a column for migrated that came too early to be filled', async () => {
      await upgrade(post(TITLE, column('heading', 'text')));
      await insert('post', { title: 'a', heading: 'other' });
      whitelist();
      const late = column('heading', 'text', 'onCreate="migrateDataFrom(title)"');
      expect((await refusal(() => upgrade(post(late)))).code).toBe('schema/data-loss');
    });

    it('reaches any schema from any other, or refuses and keeps the values', async () => {
      const traits = fc.tuple(
        fc.constantFrom('int', 'decimal', 'double', 'text'),
        fc.constantFrom('', REQUIRED),
        fc.constantFrom('', 'default="-1"', 'default="0"'),
      );
      const keys = [index('I', 'kept'), key('unique', 'U', 'kept', 'id'), foreign('F', 'id', 'post'), CHANGED];
      const schemas = fc.record({ kept: traits, other: fc.option(traits, { freq: 3 }), keys: fc.subarray(keys) });
      const declare = (name, [type, ...more]) => column(name, type, more.join(' '));
      await upgrade(post(column('kept')));
      await insert('post', { kept: 12 });
      let done = 0;
      for (const { kept, other, keys } of fc.sample(schemas, { seed: 1, numRuns: 40 })) {
        whitelist();
        const next = post(declare('kept', kept), other ? declare('other', other) : '', ...keys);
        await upgrade(next, { allowDataLoss: true }).then(
          () => done++,
          (cause) => expect(cause.message).toMatch(/may not be null|would alter/),
        );
        expect((await rows('post')).map((row) => [row.id, Number(row.kept)])).toEqual([[1, 12]]);
      }
      expect(done).toBeGreaterThan(15);
    });
  });
}

it.each([
  ['schema/bad-default', column('a', 'int', 'default="none"')],
  ['schema/bad-identity', column('a', 'int', 'identity="true"')],
  ['schema/bad-on-create', column('a', 'int', 'onCreate="copy(b)"')],
  ['schema/bad-reference', foreign('F', 'id', 'posts')],
  ['schema/bad-reference', foreign('F', 'title', 'post') + TITLE],
])('%s names the line of %s', async (code, part) => {
  const { upgrade } = await openSchema({});
  expect(await refusal(() => upgrade(post(part)))).toMatchObject({ code, line: 4 });
});
