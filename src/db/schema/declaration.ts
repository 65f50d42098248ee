import { fail, type Source } from '../../diagnostics/diagnostic';
import { didYouMean } from '../../diagnostics/suggest';
import { childrenNamed, isTrue, readXml, requiredAttribute, type XmlElement } from '../../formats/xml';
import { mergeElements, mergeModuleXml } from '../../project/merge-xml';
import { packagePath } from '../../project/package-path';
import type { Project } from '../../project/project';

export interface Column {
  readonly name: string;
  readonly sqlType: string;
  readonly isNullable: boolean;
  readonly isIdentity: boolean;
  readonly default?: string;
  /** Takes the current time whenever its row changes. */
  readonly touchesOnUpdate: boolean;
  readonly source: Source;
}

export interface Index {
  readonly name: string;
  readonly columns: readonly string[];
  readonly isUnique: boolean;
  readonly source: Source;
}

export interface ForeignKey {
  readonly name: string;
  readonly column: string;
  readonly referenceTable: string;
  readonly referenceColumn: string;
  readonly onDelete: 'cascade' | 'set null' | 'no action';
  readonly source: Source;
}

export interface Table {
  readonly name: string;
  readonly columns: readonly Column[];
  readonly primaryKey: readonly string[];
  readonly indexes: readonly Index[];
  readonly foreignKeys: readonly ForeignKey[];
  readonly source: Source;
}

/** PostgreSQL cuts longer names short. */
export const MAX_NAME_LENGTH = 63;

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

function readColumn(element: XmlElement): Column {
  const { attributes, source } = element;
  const type = requiredAttribute(element, 'xsi:type');
  const fallback =
    type === 'boolean' && attributes.default ? String(Number(isTrue(attributes.default))) : attributes.default;
  return {
    name: identifier(element, 'name'),
    sqlType:
      SQL_TYPES.get(type) ??
      fail('schema/unknown-type', `There is no column type "${type}".`, source, didYouMean(type, SQL_TYPES.keys())),
    isNullable: attributes.nullable === undefined || isTrue(attributes.nullable),
    isIdentity: isTrue(attributes.identity),
    default: fallback?.toUpperCase() === 'NULL' ? undefined : fallback,
    touchesOnUpdate: isTrue(attributes.on_update),
    source,
  };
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
  // Index names are unique per table in the XML, but per database in SQL.
  const indexOf = (element: XmlElement, isUnique: boolean): Index => ({
    name: `${name}__${identifier(element, 'referenceId').toLowerCase()}`,
    columns: columnsOf(element),
    isUnique,
    source: element.source,
  });
  return {
    name,
    columns,
    primaryKey: constraints('primary').flatMap(columnsOf),
    indexes: [
      ...constraints('unique').map((element) => indexOf(element, true)),
      ...enabled(table, 'index').map((element) => indexOf(element, false)),
    ],
    foreignKeys: constraints('foreign').map(readForeignKey),
    source: table.source,
  };
}

/** The tables that the framework and the enabled modules declare in db_schema.xml. */
export function declaredTables(project: Project): Table[] {
  const framework = readXml(packagePath('etc/db_schema.xml'));
  const modules = mergeModuleXml(project, 'db_schema.xml');
  return enabled(modules ? mergeElements(framework, modules) : framework, 'table').map(readTable);
}
