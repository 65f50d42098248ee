import type { ColumnDefinitionBuilder, RawBuilder } from 'kysely';
import type { Queryable } from '../database';
import type { Introspection } from './existing';
import type { Column, ForeignKey, Table } from './table';

export type TriggerKind = 'count' | 'touch';

/** What differs between databases when a schema is read or changed. */
export interface SchemaEngine {
  readonly introspection: Introspection;
  /** The time in UTC, as `2030-01-31 23:59:00`. */
  readonly now: RawBuilder<unknown>;
  typeOf(column: Column): string;
  /** A name that Vitrine has put together, as the database will keep it. */
  fit(name: string): string;
  identity(column: ColumnDefinitionBuilder): ColumnDefinitionBuilder;
  /** The trigger that makes a column behave as declared, if its definition is not enough. */
  triggerKindOf(column: Column): TriggerKind | undefined;

  createTable(db: Queryable, table: Table): Promise<void>;
  /** Changes the columns and the primary key, and keeps the rows. */
  alterTable(db: Queryable, before: Table, after: Table): Promise<void>;
  createTrigger(db: Queryable, name: string, table: Table, column: Column): Promise<void>;
  dropTrigger(db: Queryable, name: string): Promise<void>;
  /** Absent where foreign keys come and go only with their table's definition. */
  readonly foreignKeys?: {
    add(db: Queryable, table: Table, key: ForeignKey): Promise<void>;
    drop(db: Queryable, table: Table, key: ForeignKey): Promise<void>;
  };
}
