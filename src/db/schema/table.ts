import type { Source } from '../../diagnostics/diagnostic';

/** A table or a part of one, as db_schema.xml declares it or as the database has it. */
export interface Part {
  readonly name: string;
  /** Absent from what was read from the database. */
  readonly source?: Source;
}

export interface Column extends Part {
  /** `integer`, `numeric`, `real`, `text` or `blob`, unless the column was made by hand. */
  readonly sqlType: string;
  readonly isNullable: boolean;
  readonly isIdentity: boolean;
  /** A value, or `CURRENT_TIMESTAMP`. */
  readonly default?: string;
  /** Any other default, as the database writes it. */
  readonly defaultSql?: string;
  /** Takes the current time whenever its row changes. */
  readonly touchesOnUpdate?: boolean;
  /** The column whose values it gets when it is created. */
  readonly migratesFrom?: string;
}

export interface Index extends Part {
  readonly columns: readonly string[];
  readonly isUnique: boolean;
}

export interface ForeignKey extends Part {
  readonly column: string;
  readonly referenceTable: string;
  readonly referenceColumn: string;
  readonly onDelete: 'cascade' | 'set null' | 'no action';
}

export interface Table extends Part {
  readonly columns: readonly Column[];
  readonly primaryKey: readonly string[];
  readonly indexes: readonly Index[];
  readonly foreignKeys: readonly ForeignKey[];
  readonly triggers: readonly Part[];
  /** The table whose rows it gets when it is created. */
  readonly migratesFrom?: string;
}

/** PostgreSQL cuts longer names short. */
export const MAX_NAME_LENGTH = 63;

export const named = <T extends Part>(parts: readonly T[] | undefined, name: string | undefined): T | undefined =>
  parts?.find((part) => part.name === name);

/** Index names are unique per table in the XML, but per database in SQL. */
export const indexName = (table: string, referenceId: string): string => `${table}__${referenceId.toLowerCase()}`;

/** The column of an earlier table that holds this one's values. */
export const originOf = (column: Column, earlier: Table): Column | undefined =>
  named(earlier.columns, column.name) ?? named(earlier.columns, column.migratesFrom);
