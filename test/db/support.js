import { sql } from 'kysely';
import { onTestFinished } from 'vitest';
import { Database } from '../../src/db/database';
import { schemaPlanOf, upgradeSchema } from '../../src/db/schema/upgrade';
import { generateWhitelist } from '../../src/db/schema/whitelist';
import { Project } from '../../src/project/project';
import { frameworkProject, XSI } from '../support/framework.js';
import { moduleFiles, writeFiles } from '../support/project.js';

export const schemaFiles = (name, tables) =>
  moduleFiles(name, { 'etc/db_schema.xml': `<schema ${XSI}>\n${tables}</schema>` });
export const table = (name, parts, more = '') => `<table name="${name}" ${more}>\n${parts.join('\n')}</table>`;
export const column = (name, type = 'int', more = '') => `<column xsi:type="${type}" name="${name}" ${more}/>`;
const columnList = (names) => names.map((name) => `<column name="${name}"/>`).join('');
export const index = (id, ...names) => `<index referenceId="${id}">${columnList(names)}</index>`;
export const key = (type, id, ...names) =>
  `<constraint xsi:type="${type}" referenceId="${id}">${columnList(names)}</constraint>`;
export const foreign = (id, own, parent, onDelete = 'CASCADE') =>
  `<constraint xsi:type="foreign" referenceId="${id}" column="${own}" referenceTable="${parent}" referenceColumn="id" onDelete="${onDelete}"/>`;
export const ID = column('id', 'int', 'identity="true"');

/** An empty database, and a module Acme_A whose schema the test changes. */
export async function openSchema({ VITRINE_DATABASE_URL: url }) {
  const root = frameworkProject();
  const db = new Database(root, url);
  onTestFinished(() => db.destroy());
  if (url) await sql`drop schema public cascade; create schema public`.execute(db);
  const plan = () => schemaPlanOf(new Project(root), db);
  return {
    root,
    db,
    plan,
    /** Gives what it did. An upgrade must leave nothing to do. */
    async upgrade(tables, options) {
      writeFiles(root, schemaFiles('Acme_A', [tables].flat().join('\n')));
      const changes = await upgradeSchema(new Project(root), db, options);
      const [left] = (await plan()).changes;
      if (left && !options?.dryRun) throw new Error(`Still to do: ${left.description}`);
      return changes.map(({ description }) => description);
    },
    whitelist: (module = 'Acme_A') => generateWhitelist(new Project(root).allModules.get(module)),
    insert: (name, ...rows) => db.insertInto(name).values(rows).execute(),
    rows: (name) => db.selectFrom(name).selectAll().execute(),
  };
}
