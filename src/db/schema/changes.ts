import type { Source } from '../../diagnostics/diagnostic';
import { type Column, type ForeignKey, type Index, named, type Part, type Table } from './table';

export interface SchemaChange {
  readonly description: string;
  readonly source?: Source;
  /** The declared schema works without it. */
  readonly isDrop: boolean;
}

/** The parts of one kind that differ. One that has changed is in both lists. */
export interface Difference<T> {
  readonly removed: readonly T[];
  readonly added: readonly T[];
}

/** A table that is new, gone or different. */
export interface TableChange {
  readonly name: string;
  readonly before?: Table;
  readonly after?: Table;
  readonly columns: Difference<Column>;
  readonly primaryKey: Difference<Index>;
  readonly indexes: Difference<Index>;
  readonly foreignKeys: Difference<ForeignKey>;
  readonly triggers: Difference<Part>;
}

/** `0.0000` and `0` are one default for a number. */
function defaultOf(column: Column): string | undefined {
  if (column.default === undefined) return column.defaultSql;
  return /^(text|blob)$/.test(column.sqlType) ? JSON.stringify(column.default) : String(Number(column.default));
}

function columnInWords(column: Column): string {
  const fallback = defaultOf(column);
  const traits = [column.isIdentity && 'identity', !column.isNullable && 'not null', fallback && `default ${fallback}`];
  return [column.sqlType, ...traits].filter(Boolean).join(' ');
}

const indexInWords = ({ isUnique, columns }: Index): string => `${isUnique ? 'unique ' : ''}(${columns.join(', ')})`;

const foreignKeyInWords = (key: ForeignKey): string =>
  `${key.column} references ${key.referenceTable}.${key.referenceColumn} on delete ${key.onDelete}`;

const primaryKeyOf = (table?: Table): Index[] =>
  table?.primaryKey.length
    ? [{ name: table.name, columns: table.primaryKey, isUnique: false, source: table.source }]
    : [];

function difference<T extends Part>(
  before: readonly T[] | undefined,
  after: readonly T[] | undefined,
  inWords: (part: T) => string,
): Difference<T> {
  const onlyIn = (parts: readonly T[] = [], others: readonly T[] = []): T[] =>
    parts.filter((part) => !others.some((other) => other.name === part.name && inWords(other) === inWords(part)));
  return { removed: onlyIn(before, after), added: onlyIn(after, before) };
}

export const differs = ({ removed, added }: Difference<Part>): boolean => removed.length + added.length > 0;

export function compareTables(existing: readonly Table[], target: readonly Table[]): TableChange[] {
  return [...new Set([...target, ...existing].map(({ name }) => name))].flatMap((name) => {
    const [before, after] = [named(existing, name), named(target, name)];
    const parts = {
      columns: difference(before?.columns, after?.columns, columnInWords),
      primaryKey: difference(primaryKeyOf(before), primaryKeyOf(after), indexInWords),
      indexes: difference(before?.indexes, after?.indexes, indexInWords),
      foreignKeys: difference(before?.foreignKeys, after?.foreignKeys, foreignKeyInWords),
      triggers: difference(before?.triggers, after?.triggers, () => ''),
    };
    return Object.values(parts).some(differs) ? [{ name, before, after, ...parts }] : [];
  });
}

function describeParts<T extends Part>(
  prefix: string,
  { removed, added }: Difference<T>,
  inWords: (part: T) => string,
): SchemaChange[] {
  const describeAdded = (part: T): string => {
    const old = named(removed, part.name);
    return old ? `change ${prefix}${part.name} from ${inWords(old)} to ${inWords(part)}` : `add ${prefix}${part.name}`;
  };
  const dropped = removed.filter(({ name }) => !named(added, name));
  return [
    ...added.map((part) => ({ description: describeAdded(part), source: part.source, isDrop: false })),
    ...dropped.map(({ name }) => ({ description: `drop ${prefix}${name}`, isDrop: true })),
  ];
}

export function describeChange({ name, before, after, ...parts }: TableChange): SchemaChange[] {
  if (!after) return [{ description: `drop table ${name}`, isDrop: true }];
  if (!before) return [{ description: `add table ${name}`, source: after.source, isDrop: false }];
  return [
    ...describeParts(`column ${name}.`, parts.columns, columnInWords),
    ...describeParts('primary key of ', parts.primaryKey, indexInWords),
    ...describeParts('index ', parts.indexes, indexInWords),
    ...describeParts(`foreign key ${name}.`, parts.foreignKeys, foreignKeyInWords),
    ...describeParts('trigger ', parts.triggers, () => ''),
  ];
}
