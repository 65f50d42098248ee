import { sql } from 'kysely';
import type { SchemaEngine } from '../schema/engine';

export const sqliteSchema: SchemaEngine = {
  existingNames: sql`
    select name from sqlite_master
    union all
    select owner.name || '.' || field.name from sqlite_master owner, pragma_table_info(owner.name) field
    where owner.type = 'table'`,
  now: sql`current_timestamp`,
  addsForeignKeysLast: false,
  typeOf: (column) => column.sqlType,
  fit: (name) => name,
  identity: (column) => column.primaryKey().autoIncrement(),

  trigger(name, table, column) {
    if (!column.touchesOnUpdate) return [];
    const [tableName, columnName] = [sql.id(table.name), sql.id(column.name)];
    return [
      sql`
        create trigger ${sql.id(name)} after update on ${tableName}
        when new.${columnName} is old.${columnName}
        begin update ${tableName} set ${columnName} = current_timestamp where rowid = new.rowid; end`,
    ];
  },
};
