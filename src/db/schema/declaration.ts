import { fail } from '../../diagnostics/diagnostic';
import { didYouMean } from '../../diagnostics/suggest';
import { childrenNamed, isTrue, readXml, requiredAttribute, type XmlElement } from '../../formats/xml';
import { mergeElements, mergeModuleXml } from '../../project/merge-xml';
import { packagePath } from '../../project/package-path';
import type { Project } from '../../project/project';
import {
  type Column,
  type ForeignKey,
  type Index,
  indexName,
  MAX_NAME_LENGTH,
  named,
  type Part,
  type Table,
} from './table';

const SQL_TYPES = new Map(
  Object.entries({
    integer: ['int', 'smallint', 'tinyint', 'bigint', 'boolean'],
    numeric: ['decimal'],
    real: ['float', 'double'],
    text: ['varchar', 'char', 'text', 'mediumtext', 'longtext', 'json', 'date', 'datetime', 'timestamp'],
    blob: ['blob', 'mediumblob', 'longblob', 'varbinary'],
  }).flatMap(([sqlType, types]) => types.map((type) => [type, sqlType] as const)),
);

const enabled = (parent: XmlElement, tag: string): XmlElement[] =>
  childrenNamed(parent, tag).filter((child) => !isTrue(child.attributes.disabled));

function identifier(element: XmlElement, attribute: string): string {
  const name = requiredAttribute(element, attribute);
  if (attribute === 'name' && name.length > MAX_NAME_LENGTH)
    fail('schema/bad-name', `"${name}" is longer than ${MAX_NAME_LENGTH} characters.`, element.source);
  return /^\w+$/.test(name)
    ? name
    : fail('schema/bad-name', `"${name}" may hold only letters, digits and "_".`, element.source);
}

/** The name in `onCreate="migrateDataFrom(name)"`. */
function migrationOf({ attributes: { onCreate }, source }: XmlElement, action: string): string | undefined {
  if (!onCreate) return undefined;
  const name = new RegExp(`^\\s*${action}\\(\\s*(\\w+)\\s*\\)\\s*$`).exec(onCreate)?.[1];
  return name ?? fail('schema/bad-on-create', `Here onCreate takes ${action}(old_name), not "${onCreate}".`, source);
}

function readDefault({ attributes, source }: XmlElement, sqlType: string): string | undefined {
  const text = attributes.default;
  if (text === undefined || text.toUpperCase() === 'NULL' || isTrue(attributes.identity)) return undefined;
  if (sqlType === 'text') return text;
  if (attributes['xsi:type'] === 'boolean') return String(Number(isTrue(text)));
  if (sqlType !== 'blob' && (sqlType === 'integer' ? /^-?\d+$/ : /^-?\d*\.?\d+$/).test(text)) return text;
  return fail(
    'schema/bad-default',
    `"${text}" is no default for a column of the type ${attributes['xsi:type']}.`,
    source,
  );
}

function readColumn(element: XmlElement): Column {
  const { attributes, source } = element;
  const type = requiredAttribute(element, 'xsi:type');
  const sqlType =
    SQL_TYPES.get(type) ??
    fail('schema/unknown-type', `There is no column type "${type}".`, source, didYouMean(type, SQL_TYPES.keys()));
  return {
    name: identifier(element, 'name'),
    sqlType,
    isNullable: attributes.nullable === undefined || isTrue(attributes.nullable),
    isIdentity: isTrue(attributes.identity),
    default: readDefault(element, sqlType),
    touchesOnUpdate: isTrue(attributes.on_update),
    migratesFrom: migrationOf(element, 'migrateDataFrom'),
    source,
  };
}

/** An identity is its table's primary key, declared or not. */
function primaryKeyOf(columns: readonly Column[], declared: readonly string[]): readonly string[] {
  const [identity, second] = columns.filter((column) => column.isIdentity);
  if (!identity) return declared;
  if (!second && identity.sqlType === 'integer' && declared.every((name) => name === identity.name))
    return [identity.name];
  return fail(
    'schema/bad-identity',
    'An identity must be an integer, and the whole primary key.',
    (second ?? identity).source,
  );
}

function readForeignKey(element: XmlElement): ForeignKey {
  const onDelete = element.attributes.onDelete?.toLowerCase();
  return {
    name: identifier(element, 'referenceId'),
    column: identifier(element, 'column'),
    referenceTable: identifier(element, 'referenceTable'),
    referenceColumn: identifier(element, 'referenceColumn'),
    onDelete: onDelete === 'cascade' || onDelete === 'set null' ? onDelete : 'no action',
    source: element.source,
  };
}

function readTable(table: XmlElement): Table {
  const name = identifier(table, 'name');
  const columns = enabled(table, 'column').map(readColumn);
  if (!columns.length) fail('schema/no-columns', `"${name}" has no columns.`, table.source);
  const known = columns.map((column) => column.name);
  const columnsOf = (owner: XmlElement): string[] =>
    childrenNamed(owner, 'column').map((element) => {
      const column = identifier(element, 'name');
      if (known.includes(column)) return column;
      return fail(
        'schema/unknown-column',
        `"${name}" has no column "${column}".`,
        element.source,
        didYouMean(column, known),
      );
    });
  const constraints = (type: string): XmlElement[] =>
    enabled(table, 'constraint').filter((constraint) => constraint.attributes['xsi:type'] === type);
  const indexOf = (element: XmlElement, isUnique: boolean): Index => ({
    name: indexName(name, identifier(element, 'referenceId')),
    columns: columnsOf(element),
    isUnique,
    source: element.source,
  });
  const primaryKey = primaryKeyOf(columns, constraints('primary').flatMap(columnsOf));
  return {
    name,
    columns: columns.map((column) => (primaryKey.includes(column.name) ? { ...column, isNullable: false } : column)),
    primaryKey,
    indexes: [
      ...constraints('unique').map((element) => indexOf(element, true)),
      ...enabled(table, 'index').map((element) => indexOf(element, false)),
    ],
    foreignKeys: constraints('foreign').map(readForeignKey),
    triggers: [],
    migratesFrom: migrationOf(table, 'migrateDataFromAnotherTable'),
    source: table.source,
  };
}

function checkForeignKey(tables: readonly Table[], table: Table, key: ForeignKey): void {
  const find = <T extends Part>(parts: readonly T[], name: string, what: string): T => {
    const names = parts.map((part) => part.name);
    return (
      named(parts, name) ?? fail('schema/bad-reference', `${what} "${name}".`, key.source, didYouMean(name, names))
    );
  };
  const parent = find(tables, key.referenceTable, 'No enabled module declares the table');
  const own = find(table.columns, key.column, `"${table.name}" has no column`);
  const other = find(parent.columns, key.referenceColumn, `"${parent.name}" has no column`);
  const uniqueKeys = [
    parent.primaryKey,
    ...parent.indexes.filter((index) => index.isUnique).map((index) => index.columns),
  ];
  if (own.sqlType === other.sqlType && uniqueKeys.some((columns) => columns.join() === other.name)) return;
  const message = `${parent.name}.${other.name} must be unique, and of the same type as ${table.name}.${own.name}.`;
  fail('schema/bad-reference', message, key.source);
}

/** The tables that the framework and the enabled modules declare in db_schema.xml. */
export function declaredTables(project: Project): Table[] {
  const framework = readXml(packagePath('etc/db_schema.xml'));
  const modules = mergeModuleXml(project, 'db_schema.xml');
  const tables = enabled(modules ? mergeElements(framework, modules) : framework, 'table').map(readTable);
  for (const table of tables) for (const key of table.foreignKeys) checkForeignKey(tables, table, key);
  return tables;
}
