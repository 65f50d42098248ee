import { hash } from 'node:crypto';
import { setImmediate } from 'node:timers/promises';
import { CompiledQuery, sql } from 'kysely';
import { inBatches } from '../db/batches';
import type { Database, Queryable } from '../db/database';
import { CONFIG_TAG } from './cache-types';

const COUNTER = '*';
const NEWEST_VERSION = CompiledQuery.raw(`select version from cache_tag where tag = '${COUNTER}'`);
const MAX_REMEMBERED_TAGS = 50_000;
const TAGS_PER_STATEMENT = 1000;

/**
 * Tells every process which cache tags were invalidated. The log is a table, so an invalidation commits or rolls back
 * with the change that caused it.
 */
export class TagLog {
  /** The newest invalidation that this process has seen. */
  version = 0;
  /** Whether this process has invalidated anything. */
  hasRecorded = false;
  /** Anything older than this counts as stale, because the tags from before it are not remembered. */
  private horizon = 0;
  private hasStarted = false;
  private readonly versions = new Map<string, number>();
  private reading?: Promise<void>;
  private nextReading?: Promise<void>;

  constructor(
    private readonly db: Database,
    private readonly reloadSettings: () => Promise<void>,
  ) {}

  async record(tags: Iterable<string>, transaction?: Queryable): Promise<void> {
    if (!transaction?.isTransaction) {
      await this.db.transaction().execute((own) => this.record(tags, own));
      return this.catchUp();
    }
    this.hasRecorded = true;
    // The counter's row lock makes versions commit in order, so that catchUp() can miss none.
    const { version } = await transaction
      .insertInto('cache_tag')
      .values({ tag: COUNTER, version: 1 })
      .onConflict((conflict) => conflict.column('tag').doUpdateSet({ version: sql`cache_tag.version + 1` }))
      .returning('version')
      .executeTakeFirstOrThrow();
    const rows = [...new Set(tags)].map((tag) => ({ tag, version }));
    for (const batch of inBatches(rows, TAGS_PER_STATEMENT)) {
      await transaction
        .insertInto('cache_tag')
        .values(batch)
        .onConflict((conflict) => conflict.column('tag').doUpdateSet({ version }))
        .execute();
    }
  }

  /** Reads what was invalidated before this call. Concurrent callers share a query, but never one already under way. */
  catchUp(): Promise<void> {
    this.nextReading ??= this.readInTurn(this.reading);
    return this.nextReading;
  }

  /** Up to `limit` tags invalidated after `since`, and the version that they reach. */
  async invalidatedAfter(since: number, limit: number): Promise<{ tags: string[]; version: number }> {
    const changes = this.db
      .selectFrom('cache_tag')
      .selectAll()
      .where('version', '>', since)
      .where('tag', '!=', COUNTER);
    const rows = await changes.orderBy('version', 'desc').limit(limit).execute();
    return { tags: rows.map((row) => row.tag), version: rows[0]?.version ?? since };
  }

  /**
   * Where these tags stand in the database, however long ago they were invalidated: their newest version, and a stamp
   * that changes with any of them.
   */
  async stateOf(tags: readonly string[]): Promise<{ newest: number; stamp: string }> {
    const versions = new Map<string, number>();
    for (const batch of inBatches(tags, TAGS_PER_STATEMENT)) {
      const rows = await this.db.selectFrom('cache_tag').selectAll().where('tag', 'in', batch).execute();
      for (const { tag, version } of rows) versions.set(tag, version);
    }
    const inOrder = tags.map((tag) => versions.get(tag) ?? 0);
    return { newest: inOrder.reduce((a, b) => Math.max(a, b), 0), stamp: hash('sha1', inOrder.join(), 'base64url') };
  }

  changedSince(version: number, tags: Iterable<string>): boolean {
    if (version < this.horizon) return true;
    for (const tag of tags) if ((this.versions.get(tag) ?? 0) > version) return true;
    return false;
  }

  private async readInTurn(earlier?: Promise<void>): Promise<void> {
    await earlier?.catch(() => {});
    // Requests that arrived together get here together, and so cost one query.
    await setImmediate();
    this.reading = this.nextReading;
    this.nextReading = undefined;
    await this.read();
  }

  private async read(): Promise<void> {
    const version = (await this.db.executeQuery<{ version: number }>(NEWEST_VERSION)).rows[0]?.version ?? 0;
    if (version < this.version) return this.overtake().then(() => this.read());
    if (this.hasStarted && version === this.version) return;
    const changes = this.db.selectFrom('cache_tag').selectAll().where('version', '>', this.version);
    const rows = this.hasStarted ? await changes.limit(MAX_REMEMBERED_TAGS).execute() : [];
    const forgetsAll = !this.hasStarted || this.versions.size + rows.length >= MAX_REMEMBERED_TAGS;
    // Before the version moves, so that nothing made from old settings can carry the new version.
    if (forgetsAll || rows.some((row) => row.tag === CONFIG_TAG)) await this.reloadSettings();
    if (forgetsAll) this.versions.clear();
    else for (const row of rows) this.versions.set(row.tag, row.version);
    if (forgetsAll) this.horizon = version;
    this.version = version;
    this.hasStarted = true;
  }

  /** The database has gone back, to a backup or a replica that lagged. Its log must pass ours, with everything stale. */
  private overtake(): Promise<void> {
    const { version } = this;
    return this.db.transaction().execute(async (transaction) => {
      await transaction
        .insertInto('cache_tag')
        .values({ tag: COUNTER, version })
        .onConflict((conflict) =>
          conflict.column('tag').doUpdateSet({ version }).where('cache_tag.version', '<', version),
        )
        .execute();
      await this.record([CONFIG_TAG], transaction);
    });
  }
}
