import { sql } from 'kysely';
import { describe, expect, it } from 'vitest';
import { requireCurrentSchema } from '../../src/db/schema/upgrade';
import { Project } from '../../src/project/project';
import { frameworkProject, XSI } from '../support/framework.js';
import { moduleFiles, refusal, writeFiles } from '../support/project.js';
import { openApp } from '../support/shop.js';

const schema = (name, tables) => moduleFiles(name, { 'etc/db_schema.xml': `<schema ${XSI}>\n${tables}</schema>` });
const POSTS = schema(
  'Acme_A',
  `<table name="post">
    <column xsi:type="int" name="id" identity="true"/>
    <column xsi:type="varchar" name="title" nullable="false"/>
    <column xsi:type="timestamp" name="changed" on_update="true" default="2001-01-01 00:00:00"/>
    <constraint xsi:type="unique" referenceId="TITLE"><column name="title"/></constraint>
  </table>
  <table name="note">
    <column xsi:type="int" name="post_id"/>
    <constraint xsi:type="foreign" referenceId="POST" column="post_id" referenceTable="post" referenceColumn="id" onDelete="CASCADE"/>
  </table>`,
);
const addPost = (db, title) => db.insertInto('post').values({ title }).execute();
const all = (db, table) => db.selectFrom(table).selectAll().execute();

describe('db_schema.xml', () => {
  it('creates identities, defaults, unique keys, foreign keys and on_update columns', async () => {
    const { db } = (await openApp(frameworkProject(POSTS))).app;
    await addPost(db, 'a');
    expect(await all(db, 'post')).toEqual([{ id: 1, title: 'a', changed: '2001-01-01 00:00:00' }]);
    await expect(addPost(db, 'a')).rejects.toThrow('UNIQUE');
    await db.updateTable('post').set({ title: 'b' }).execute();
    expect((await all(db, 'post'))[0].changed > '2020').toBe(true);
    await db.insertInto('note').values({ post_id: 1 }).execute();
    await db.deleteFrom('post').execute();
    expect(await all(db, 'note')).toEqual([]);
  });

  it("adds another module's column and keeps the rows", async () => {
    const root = frameworkProject(POSTS);
    const { db } = (await openApp(root)).app;
    await addPost(db, 'a');
    writeFiles(
      root,
      schema('Acme_B', '<table name="post"><column xsi:type="boolean" name="pinned" default="true"/></table>'),
    );
    expect(await refusal(() => requireCurrentSchema(new Project(root), db))).toMatchObject({
      code: 'schema/outdated',
      line: 2,
    });
    expect(await all((await openApp(root)).app.db, 'post')).toMatchObject([{ title: 'a', pinned: 1 }]);
  });

  it('changes nothing if one change is impossible', async () => {
    const root = frameworkProject(POSTS);
    const { db } = (await openApp(root)).app;
    await addPost(db, 'a');
    const columns = '<column xsi:type="int" name="fine"/>\n<column xsi:type="int" name="needed" nullable="false"/>';
    writeFiles(root, schema('Acme_B', `<table name="post">${columns}</table>`));
    expect(await refusal(() => openApp(root))).toMatchObject({ code: 'schema/refused', line: 3 });
    expect(Object.keys((await all(db, 'post'))[0])).toEqual(['id', 'title', 'changed']);
  });

  it('suggests the nearest column type', async () => {
    const root = frameworkProject(schema('Acme_A', '<table name="t"><column xsi:type="varchr" name="a"/></table>'));
    expect(await refusal(() => openApp(root))).toMatchObject({ line: 2, remedy: 'Did you mean "varchar"?' });
  });
});

describe('connections', () => {
  it('wait for the disk, except in the statements that say otherwise', async () => {
    const { db } = (await openApp(frameworkProject(POSTS))).app;
    const [NORMAL, FULL] = ['1', '2'];
    const note = (on, n) => addPost(on, sql`${n} || ':' || (select cast(synchronous as text) from pragma_synchronous)`);
    await note(db.unflushed(), 'a');
    await note(db, 'b');
    await note(db.unflushed(), 'c');
    await db.transaction().execute((transaction) => note(transaction, 'd'));
    expect((await all(db, 'post')).map(({ title }) => title.slice(2))).toEqual([NORMAL, FULL, NORMAL, FULL]);
  });

  it('keep reading during a transaction, and let other writers wait their turn', async () => {
    const root = frameworkProject(POSTS);
    const [one, other] = [(await openApp(root)).app.db, (await openApp(root)).app.db];
    const waiting = [];
    await one.transaction().execute(async (transaction) => {
      await addPost(transaction, 'first');
      waiting.push(addPost(one, 'same process'), addPost(other, 'other process'));
      await new Promise((resume) => setTimeout(resume, 20));
      expect(await all(one, 'post')).toEqual([]);
    });
    await Promise.all(waiting);
    expect((await all(one, 'post')).map((post) => post.title).sort()).toEqual([
      'first',
      'other process',
      'same process',
    ]);
  });
});
