import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fail } from '../../diagnostics/diagnostic';
import { didYouMean } from '../../diagnostics/suggest';
import { isRecord, readJson } from '../../formats/json';
import { writeFileAtomically } from '../../formats/write-file';
import { childrenNamed, readXml, requiredAttribute } from '../../formats/xml';
import type { Module } from '../../project/components';
import type { Project } from '../../project/project';

const KINDS = ['column', 'index', 'constraint'] as const;

/** A part of a table that a module has at some time declared, and so may drop. */
export interface WhitelistEntry {
  readonly table: string;
  readonly kind: (typeof KINDS)[number];
  /** A column's name, or a `referenceId`. */
  readonly name: string;
}

const whitelistFile = (module: Module): string => join(module.path, 'etc/db_schema_whitelist.json');

function readWhitelistFile(file: string): WhitelistEntry[] {
  const json = readJson(file);
  const refuse = (path: string[], message: string, remedy?: string): never =>
    fail('schema/bad-whitelist', message, json.sourceOf(path), remedy);
  const entriesOf = (value: unknown, ...path: string[]): [string, unknown][] => {
    // PHP writes an empty object as an empty list.
    if (Array.isArray(value) && !value.length) return [];
    return isRecord(value) ? Object.entries(value) : refuse(path, 'An object is expected here.');
  };
  return entriesOf(json.value).flatMap(([table, kinds]) =>
    entriesOf(kinds, table).flatMap(([word, names]) => {
      const kind =
        KINDS.find((known) => known === word) ??
        refuse(
          [table, word],
          `A table has "column", "index" and "constraint", not "${word}".`,
          didYouMean(word, KINDS),
        );
      return entriesOf(names, table, kind).flatMap(([name, isListed]) => {
        if (typeof isListed !== 'boolean') refuse([table, kind, name], `"${name}" takes true or false.`);
        return isListed ? [{ table, kind, name }] : [];
      });
    }),
  );
}

/** Only enabled modules count, so that disabling one drops nothing. */
export const readWhitelist = (project: Project): WhitelistEntry[] =>
  project.modules
    .map(whitelistFile)
    .filter((file) => project.files.isFile(file))
    .flatMap(readWhitelistFile);

/** Adds what the module's own db_schema.xml names to its whitelist, and keeps what is there. Gives the file. */
export function generateWhitelist(module: Module): string {
  const file = whitelistFile(module);
  const declared = childrenNamed(readXml(join(module.path, 'etc/db_schema.xml')), 'table').flatMap((table) =>
    KINDS.flatMap((kind) =>
      childrenNamed(table, kind).map((part) => ({
        table: requiredAttribute(table, 'name'),
        kind,
        name: requiredAttribute(part, kind === 'column' ? 'name' : 'referenceId'),
      })),
    ),
  );
  const tables = new Map<string, Partial<Record<WhitelistEntry['kind'], Record<string, true>>>>();
  for (const { table, kind, name } of [...(existsSync(file) ? readWhitelistFile(file) : []), ...declared]) {
    const kinds = tables.get(table);
    tables.set(table, { ...kinds, [kind]: { ...kinds?.[kind], [name]: true } });
  }
  writeFileAtomically(file, `${JSON.stringify(Object.fromEntries(tables), null, 4)}\n`);
  return file;
}
