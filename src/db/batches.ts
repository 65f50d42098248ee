import type { InsertObject } from 'kysely';
import type { Queryable, Tables } from './database';

const BATCH_SIZE = 250;

/** Cuts a list into pieces that stay well within a statement's limit on parameters. */
export function* inBatches<T>(items: readonly T[], size = BATCH_SIZE): Generator<T[]> {
  for (let start = 0; start < items.length; start += size) yield items.slice(start, start + size);
}

/** Inserts any number of rows, none included. */
export async function insertRows<Table extends keyof Tables>(
  db: Queryable,
  table: Table,
  rows: readonly InsertObject<Tables, Table>[],
): Promise<void> {
  for (const batch of inBatches(rows)) await db.insertInto(table).values(batch).execute();
}
