import type { ColumnDefinitionBuilder, RawBuilder } from 'kysely';
import type { Column, Table } from './declaration';

/** What differs between databases when a schema is made. */
export interface SchemaEngine {
  /** The names of tables, indexes and triggers, and those of columns and foreign keys as `table.name`. */
  readonly existingNames: RawBuilder<{ name: string }>;
  /** The time in UTC, as `2030-01-31 23:59:00`. */
  readonly now: RawBuilder<unknown>;
  /** SQLite cannot add a foreign key to a table later, and PostgreSQL cannot refer to a table that is yet to come. */
  readonly addsForeignKeysLast: boolean;
  typeOf(column: Column): string;
  /** A name that Vitrine has put together, as the database will keep it. */
  fit(name: string): string;
  identity(column: ColumnDefinitionBuilder): ColumnDefinitionBuilder;
  /** The statements that make a column behave as declared, if its definition is not enough. */
  trigger(name: string, table: Table, column: Column): readonly RawBuilder<unknown>[];
}
