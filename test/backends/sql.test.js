import { sql } from 'kysely';
import { beforeAll, describe, expect, it } from 'vitest';
import { upgradeSchema } from '../../src/db/schema/upgrade';
import { frameworkProject, XSI } from '../support/framework.js';
import { moduleFiles, refusal, writeFiles } from '../support/project.js';
import { openApp } from '../support/shop.js';
import { DATABASES, lacksPostgres } from './services.js';

const LONG = 'L'.repeat(60);
const schema = (name, tables) => moduleFiles(name, { 'etc/db_schema.xml': `<schema ${XSI}>\n${tables}</schema>` });
const TABLES = schema(
  'Acme_A',
  `<table name="note">
    <column xsi:type="int" name="post_id"/>
    <constraint xsi:type="foreign" referenceId="${LONG}_POST" column="post_id" referenceTable="post" referenceColumn="id" onDelete="CASCADE"/>
  </table>
  <table name="post">
    <column xsi:type="int" name="id" identity="true"/>
    <column xsi:type="varchar" name="title" nullable="false"/>
    <column xsi:type="bigint" name="big"/>
    <column xsi:type="decimal" name="amount"/>
    <column xsi:type="double" name="ratio"/>
    <column xsi:type="boolean" name="pinned" default="true"/>
    <column xsi:type="blob" name="bytes"/>
    <column xsi:type="timestamp" name="made" default="CURRENT_TIMESTAMP"/>
    <column xsi:type="timestamp" name="changed" on_update="true" default="2001-01-01 00:00:00"/>
    <index referenceId="${LONG}_A"><column name="title"/></index>
    <index referenceId="${LONG}_B"><column name="big"/></index>
  </table>`,
);
const TIME = expect.stringMatching(/^20[2-9]\d-\d\d-\d\d \d\d:\d\d:\d\d$/);

const add = (db, values) => db.insertInto('post').values(values).returningAll().executeTakeFirst();
const titles = async (query) => (await query.select('title').execute()).map(({ title }) => title);

async function openTwice(database) {
  const [root, environment] = [frameworkProject(TABLES), await database.environment()];
  const [one, other] = await Promise.all([openApp(root, { environment }), openApp(root, { environment })]);
  return { root, environment, app: one.app, db: one.app.db, other: other.app };
}

for (const database of DATABASES) {
  describe.skipIf(database.isMissing)(database.name, () => {
    let root, environment, app, db, other;
    beforeAll(async () => {
      ({ root, environment, app, db, other } = await openTwice(database));
    });

    it('is complete after two upgrades at once', async () => {
      expect(await upgradeSchema(app.project, db)).toEqual([]);
    });

    it('gives values back in the same types', async () => {
      const values = { title: 'a', big: 2 ** 50, amount: 1.25, ratio: 0.1 + 0.2, bytes: Buffer.of(0, 255) };
      expect(await add(db, values)).toEqual({
        ...values,
        id: 1,
        pinned: 1,
        made: TIME,
        changed: '2001-01-01 00:00:00',
      });
      const { rows } = await sql`select count(*) as n, sum(big) as total, max(id) > 0 as has from post`.execute(db);
      expect(rows).toEqual([{ n: 1, total: 2 ** 50, has: 1 }]);
    });

    it('keeps any text, and sorts it by its bytes', async () => {
      const sorted = ['B', 'a', 'a\0', 'a\0b', 'a\u0001', 'a\u0001\u0001', 'a b', 'z', 'é'];
      for (const title of sorted.toReversed()) await add(db, { title, big: 7 });
      const own = db.selectFrom('post').where('big', '=', 7);
      expect(await titles(own.orderBy('title'))).toEqual(sorted);
      expect(await titles(own.where('title', '=', 'a\0b'))).toEqual(['a\0b']);
    });

    it('finds nothing for an empty list or an impossible id', async () => {
      const posts = db.selectFrom('post');
      for (const id of [1.5, 2 ** 40, 1e30, Number.NaN]) expect(await titles(posts.where('id', '=', id))).toEqual([]);
      expect(await titles(posts.where('id', 'in', []))).toEqual([]);
      expect(await titles(posts.where('id', 'not in', []).where('id', '=', 1))).toEqual(['a']);
    });

    it('counts on from a given id, notes changes, and cascades', async () => {
      await add(db, { id: 500, title: 'given' });
      expect((await add(db, { title: 'next' })).id).toBe(501);
      await db.updateTable('post').set({ big: 1 }).where('id', '=', 500).execute();
      expect(await db.selectFrom('post').select('changed').where('id', '=', 500).execute()).toEqual([
        { changed: TIME },
      ]);
      await db.insertInto('note').values({ post_id: 500 }).execute();
      await db.deleteFrom('post').where('id', '=', 500).execute();
      expect(await db.selectFrom('note').selectAll().execute()).toEqual([]);
    });

    it('runs transactions one at a time, and reads meanwhile', async () => {
      const { id } = await add(db, { title: 'counter', big: 0 });
      const read = async (from) => (await from.selectFrom('post').select('big').where('id', '=', id).execute())[0].big;
      const increase = (on) =>
        on.transaction().execute(async (transaction) => {
          const before = await read(transaction);
          await transaction
            .updateTable('post')
            .set({ big: before + 1 })
            .where('id', '=', id)
            .execute();
          expect(await read(on)).toBe(before);
        });
      await Promise.all(Array.from({ length: 30 }, (_, n) => increase(n % 2 ? db : other.db)));
      expect(await read(db)).toBe(30);
    });

    it('makes everything stale when it has gone back to a backup', async () => {
      await app.tagLog.record(['a']);
      await app.tagLog.record(['b']);
      const { version } = app.tagLog;
      await db.deleteFrom('cache_tag').execute();
      await other.tagLog.record(['c']);
      await app.refresh();
      expect(app.tagLog.changedSince(version, ['config'])).toBe(true);
    });

    it('adds columns all or nothing', async () => {
      const columns = '<column xsi:type="int" name="fine"/>\n<column xsi:type="int" name="needed" nullable="false"/>';
      writeFiles(root, schema('Acme_B', `<table name="post">${columns}</table>`));
      expect(await refusal(() => openApp(root, { environment }))).toMatchObject({ code: 'schema/refused', line: 3 });
      expect(await add(db, { title: 'still' })).not.toHaveProperty('fine');
    });
  });
}

it('refuses a name that PostgreSQL would cut short', async () => {
  const root = frameworkProject(schema('Acme_A', `<table name="${LONG}_end"/>`));
  expect(await refusal(() => openApp(root))).toMatchObject({ code: 'schema/bad-name', line: 2 });
});

describe.skipIf(lacksPostgres)('PostgreSQL alone', () => {
  let db;
  beforeAll(async () => {
    ({ db } = await openTwice(DATABASES[1]));
  });

  it('never calls a transaction committed that a swallowed error has ended', async () => {
    const work = async (transaction) => {
      await add(transaction, { title: 'lost' });
      await add(transaction, { title: null }).catch(() => {});
    };
    expect((await refusal(() => db.transaction().execute(work))).code).toBe('db/rolled-back');
  });

  it('reports a connection lost within a transaction, and goes on', async () => {
    const work = async (transaction) => {
      await add(transaction, { title: 'lost' });
      await sql`select pg_terminate_backend(pg_backend_pid())`.execute(transaction);
    };
    expect((await refusal(() => db.transaction().execute(work))).code).toBe('db/unavailable');
    await db.transaction().execute((transaction) => add(transaction, { title: 'kept' }));
    expect(await titles(db.selectFrom('post'))).toEqual(['kept']);
  });
});
