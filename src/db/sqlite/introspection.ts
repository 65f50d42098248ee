import { sql } from 'kysely';
import type { Queryable } from '../database';
import type { ForeignKeyRow, Introspection } from '../schema/existing';

const own = sql`own as (select name, sql from sqlite_master where type = 'table' and name not glob 'sqlite_*')`;

/** SQLite keeps a key's name only in its table's statement, and numbers the keys from the last there. */
async function foreignKeys(db: Queryable): Promise<ForeignKeyRow[]> {
  const { rows } = await sql<Omit<ForeignKeyRow, 'name'> & { id: number; statement: string }>`
    with ${own}
    select own.name as owner, own.sql as statement, key.id, key."from" as "column", key."table" as "referenceTable",
      key."to" as "referenceColumn", lower(key.on_delete) as "onDelete"
    from own, pragma_foreign_key_list(own.name) key`.execute(db);
  return rows.map(({ id, statement, ...key }) => {
    const names = [...statement.matchAll(/constraint "(\w+)" foreign key/g)].reverse();
    return { ...key, name: names[id]?.[1] ?? key.column };
  });
}

export const sqliteIntrospection: Introspection = {
  columns: sql`
    with ${own}
    select own.name as owner, field.name, lower(field.type) as "sqlType", field."notnull" as "isRequired",
      field.pk > 0 and own.sql like '% autoincrement%' as "isIdentity",
      field.dflt_value as "defaultSql", field.pk as "keyPosition"
    from own, pragma_table_info(own.name) field`,
  indexes: sql`
    with ${own}
    select own.name as owner, list.name, list."unique" as "isUnique",
      (select group_concat(name order by seqno) from pragma_index_info(list.name)) as columns
    from own, pragma_index_list(own.name) list where list.origin = 'c'`,
  triggers: sql`select tbl_name as owner, name from sqlite_master where type = 'trigger'`,
  foreignKeys,
};
