import { CompiledQuery, sql } from 'kysely';
import type { Database, Queryable } from '../db/database';

const COUNTER = '*';
const MAX_REMEMBERED_TAGS = 50_000;
const TAGS_PER_INSERT = 1000;

/**
 * Tells every process which cache tags were invalidated. The log is a table, so an invalidation commits or rolls back
 * with the change that caused it.
 */
export class TagLog {
  /** The newest invalidation that this process has seen. */
  version = 0;
  /** Anything older than this counts as stale, because the tags from before it are not remembered. */
  private horizon = 0;
  private hasStarted = false;
  private readonly versions = new Map<string, number>();

  constructor(private readonly db: Database) {}

  async record(tags: Iterable<string>, transaction?: Queryable): Promise<void> {
    if (!transaction?.isTransaction) {
      await this.db.transaction().execute((own) => this.record(tags, own));
      return this.catchUp();
    }
    // The counter's row lock makes versions commit in order, so that catchUp() can miss none.
    const { version } = await transaction
      .insertInto('cache_tag')
      .values({ tag: COUNTER, version: 1 })
      .onConflict((conflict) => conflict.column('tag').doUpdateSet({ version: sql`cache_tag.version + 1` }))
      .returning('version')
      .executeTakeFirstOrThrow();
    const rows = [...new Set(tags)].map((tag) => ({ tag, version }));
    for (let start = 0; start < rows.length; start += TAGS_PER_INSERT) {
      await transaction
        .insertInto('cache_tag')
        .values(rows.slice(start, start + TAGS_PER_INSERT))
        .onConflict((conflict) => conflict.column('tag').doUpdateSet({ version }))
        .execute();
    }
  }

  /** Reads what was invalidated since the last call. Runs before every request. */
  async catchUp(): Promise<void> {
    const newest = CompiledQuery.raw(`select version from cache_tag where tag = '${COUNTER}'`);
    const version = (await this.db.executeQuery<{ version: number }>(newest)).rows[0]?.version ?? 0;
    if (this.hasStarted && version <= this.version) return;
    const changes = this.db.selectFrom('cache_tag').selectAll().where('version', '>', this.version);
    const rows = this.hasStarted ? await changes.limit(MAX_REMEMBERED_TAGS).execute() : [];
    for (const row of rows) this.versions.set(row.tag, Math.max(row.version, this.versions.get(row.tag) ?? 0));
    this.version = Math.max(this.version, version);
    if (!this.hasStarted || this.versions.size >= MAX_REMEMBERED_TAGS) {
      this.horizon = rows.reduce((highest, row) => Math.max(highest, row.version), this.version);
      this.versions.clear();
    }
    this.hasStarted = true;
  }

  changedSince(version: number, tags: Iterable<string>): boolean {
    if (version < this.horizon) return true;
    for (const tag of tags) if ((this.versions.get(tag) ?? 0) > version) return true;
    return false;
  }
}
