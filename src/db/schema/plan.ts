import type { Project } from '../../project/project';
import type { Queryable } from '../database';
import { compareTables, describeChange, type SchemaChange, type TableChange } from './changes';
import { declaredTables } from './declaration';
import type { SchemaEngine } from './engine';
import { existingTables } from './existing';
import type { Table } from './table';
import { targetTables } from './target';
import { readWhitelist } from './whitelist';

/** The way from the database as it is to what the modules declare. */
export interface SchemaPlan {
  readonly engine: SchemaEngine;
  readonly existing: readonly Table[];
  readonly target: readonly Table[];
  readonly tables: readonly TableChange[];
  readonly changes: readonly SchemaChange[];
}

export async function planSchema(project: Project, db: Queryable, engine: SchemaEngine): Promise<SchemaPlan> {
  const declared = declaredTables(project);
  const existing = await existingTables(db, engine.introspection);
  const target = targetTables(engine, declared, existing, readWhitelist(project));
  const tables = compareTables(existing, target);
  return { engine, existing, target, tables, changes: tables.flatMap(describeChange) };
}

/** What stays only because no whitelist lets it go. */
export function undeclaredNames({ target }: SchemaPlan): string[] {
  return target.flatMap(({ name, source, columns, indexes, foreignKeys }) => {
    if (!source) return [name];
    return [...columns, ...indexes, ...foreignKeys]
      .filter((part) => !part.source)
      .map((part) => `${name}.${part.name}`);
  });
}
