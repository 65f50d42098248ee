import { inBatches, insertRows, type Queryable, type Store } from 'vitrine';
import { changePostings, IDS_PER_SEGMENT, type PostingChanges, postingOf } from './postings';
import type { Terms } from './terms';

/** Gathers the changes to one segment's postings, so that an import writes each row once and not for every batch. */
export default class PostingWriter {
  private segment = 0;
  /** By term. */
  private readonly changes = new Map<string, PostingChanges>();

  constructor(
    private readonly db: Queryable,
    private readonly store: Store,
  ) {}

  /** At most once for a product, and best in the order of their ids. */
  async change(id: number, before: Terms, after: Terms): Promise<void> {
    const segment = Math.floor(id / IDS_PER_SEGMENT);
    if (segment !== this.segment) await this.flush();
    this.segment = segment;
    for (const [term, field] of before)
      if (after.get(term) !== field) this.changesOf(term).removed.push(postingOf(id, field));
    for (const [term, field] of after)
      if (before.get(term) !== field) this.changesOf(term).added.push(postingOf(id, field));
  }

  async flush(): Promise<void> {
    for (const batch of inBatches([...this.changes])) await this.write(batch);
    this.changes.clear();
  }

  private changesOf(term: string): PostingChanges {
    let changes = this.changes.get(term);
    if (!changes) {
      changes = { added: [], removed: [] };
      this.changes.set(term, changes);
    }
    return changes;
  }

  private async write(batch: readonly [string, PostingChanges][]): Promise<void> {
    const { segment } = this;
    const store_code = this.store.code;
    const terms = batch.map(([term]) => Buffer.from(term));
    const stored = await this.db
      .deleteFrom('catalogsearch_posting')
      .where('store_code', '=', store_code)
      .where('term', 'in', terms)
      .where('segment', '=', segment)
      .returning(['term', 'postings'])
      .execute();
    const former = new Map(stored.map(({ term, postings }) => [term.toString(), postings]));
    const rows = batch
      .map(([term, changes]) => ({
        store_code,
        term: Buffer.from(term),
        segment,
        postings: changePostings(former.get(term), changes),
      }))
      .filter(({ postings }) => postings.length);
    await insertRows(this.db, 'catalogsearch_posting', rows);
  }
}
