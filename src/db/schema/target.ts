import type { SchemaEngine, TriggerKind } from './engine';
import { type Column, indexName, named, type Part, type Table } from './table';
import type { WhitelistEntry } from './whitelist';

const triggerName = (engine: SchemaEngine, table: Table, column: Column, kind: TriggerKind): string =>
  engine.fit(`${table.name}__${kind}_${column.name}`);

/** The triggers that a table's declared columns need. */
export const triggersOf = (engine: SchemaEngine, table: Table): (Part & { column: Column })[] =>
  table.columns.flatMap((column) => {
    const kind = column.source && engine.triggerKindOf(column);
    return kind ? [{ name: triggerName(engine, table, column, kind), column, source: column.source }] : [];
  });

function asNamedBy(engine: SchemaEngine, table: Table): Table {
  const fit = <T extends Part>(part: T): T => ({ ...part, name: engine.fit(part.name) });
  const [indexes, foreignKeys] = [table.indexes.map(fit), table.foreignKeys.map(fit)];
  return { ...table, indexes, foreignKeys, triggers: triggersOf(engine, table) };
}

/** The declared table, with those parts of the existing one that no whitelist lets go. */
function keepUnlisted(engine: SchemaEngine, declared: Table, existing: Table, listed: WhitelistEntry[]): Table {
  const listedColumns = listed.filter(({ kind }) => kind === 'column').map(({ name }) => name);
  const listedKeys = new Set(
    listed
      .filter(({ kind }) => kind !== 'column')
      .flatMap(({ name }) => [name, indexName(declared.name, name)])
      .map((name) => engine.fit(name).toLowerCase()),
  );
  const keptColumns = existing.columns.filter(
    ({ name }) => !named(declared.columns, name) && !listedColumns.includes(name),
  );
  const columns = [...declared.columns, ...keptColumns];
  // A key cannot outlive its columns.
  const staysOn = (name: string, own: readonly string[]): boolean =>
    !listedKeys.has(name.toLowerCase()) && own.every((column) => named(columns, column));
  const joined = <T extends Part>(own: readonly T[], others: readonly T[], stays: (part: T) => boolean): T[] => [
    ...own,
    ...others.filter((part) => !named(own, part.name) && stays(part)),
  ];
  const managedTriggers = existing.columns
    .filter((column) => !keptColumns.includes(column))
    .flatMap((column) => (['count', 'touch'] as const).map((kind) => triggerName(engine, existing, column, kind)));
  const keepsKey = !declared.primaryKey.length && staysOn('PRIMARY', existing.primaryKey);
  const primaryKey = keepsKey ? existing.primaryKey : declared.primaryKey;
  return {
    ...declared,
    columns: columns.map((column) => (primaryKey.includes(column.name) ? { ...column, isNullable: false } : column)),
    primaryKey,
    indexes: joined(declared.indexes, existing.indexes, (index) => staysOn(index.name, index.columns)),
    foreignKeys: joined(declared.foreignKeys, existing.foreignKeys, (key) => staysOn(key.name, [key.column])),
    triggers: joined(declared.triggers, existing.triggers, ({ name }) => !managedTriggers.includes(name)),
  };
}

/** What the database should hold: everything declared, and everything else that may not be dropped. */
export function targetTables(
  engine: SchemaEngine,
  declared: readonly Table[],
  existing: readonly Table[],
  whitelist: readonly WhitelistEntry[],
): Table[] {
  const listedFor = ({ name }: Table): WhitelistEntry[] => whitelist.filter(({ table }) => table === name);
  // A module that only added a column to a table has that table in its whitelist too.
  const isWhollyListed = (table: Table): boolean =>
    table.columns.every((column) =>
      listedFor(table).some(({ kind, name }) => kind === 'column' && name === column.name),
    );
  return [
    ...declared.map((table) => {
      const [own, found] = [asNamedBy(engine, table), named(existing, table.name)];
      return found ? keepUnlisted(engine, own, found, listedFor(table)) : own;
    }),
    ...existing.filter((table) => !named(declared, table.name) && !isWhollyListed(table)),
  ];
}
