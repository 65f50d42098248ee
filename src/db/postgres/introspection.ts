import { sql } from 'kysely';
import type { ForeignKeyRow, Introspection } from '../schema/existing';

const own = sql`
  own as (
    select pg_class.oid, relname::text as owner from pg_class join pg_namespace on pg_namespace.oid = relnamespace
    where nspname = current_schema() and relkind = 'r'
  )`;

const foreignKeys = sql<ForeignKeyRow>`
  with ${own}
  select own.owner, conname::text as name, parent.owner as "referenceTable",
    (select attname::text from pg_attribute where attrelid = conrelid and attnum = conkey[1]) as "column",
    (select attname::text from pg_attribute where attrelid = confrelid and attnum = confkey[1]) as "referenceColumn",
    case confdeltype when 'c' then 'cascade' when 'n' then 'set null' else 'no action' end as "onDelete"
  from own join pg_constraint on conrelid = own.oid and contype = 'f' join own parent on parent.oid = confrelid`;

export const postgresIntrospection: Introspection = {
  columns: sql`
    with ${own}
    select owner, attname::text as name, attnotnull as "isRequired", attidentity <> '' as "isIdentity",
      case format_type(atttypid, null)
        when 'bigint' then 'integer' when 'double precision' then 'real' when 'bytea' then 'blob'
        else format_type(atttypid, null)
      end as "sqlType",
      pg_get_expr(adbin, adrelid) as "defaultSql", coalesce(array_position(conkey, attnum), 0) as "keyPosition"
    from own join pg_attribute on attrelid = own.oid and attnum > 0 and not attisdropped
    left join pg_attrdef on adrelid = own.oid and adnum = attnum
    left join pg_constraint on conrelid = own.oid and contype = 'p'
    order by owner, attnum`,
  indexes: sql`
    with ${own}
    select owner, relname::text as name, indisunique as "isUnique", (
      select string_agg(attname, ',' order by place) from unnest(indkey) with ordinality as part(number, place)
      join pg_attribute on attrelid = own.oid and attnum = number
    ) as columns
    from own join pg_index on indrelid = own.oid and not indisprimary join pg_class on pg_class.oid = indexrelid`,
  triggers: sql`
    with ${own} select owner, tgname::text as name from own join pg_trigger on tgrelid = own.oid and not tgisinternal`,
  foreignKeys: async (db) => (await foreignKeys.execute(db)).rows,
};
