import { inBatches, insertRows, type Queryable, type Store } from 'vitrine';
import { changePostings, IDS_PER_SEGMENT, type PostingChanges } from './postings';
import type { Terms } from './terms';

/** Each line is a field's digit and a term. JSON would be half as long again. */
const writeTerms = (terms: Terms): string => Array.from(terms, ([term, field]) => field + term).join('\n');
const readTerms = (text = ''): Terms =>
  new Map(text ? text.split('\n').map((line) => [line.slice(1), Number(line[0])]) : []);

/** Files products under their terms. It writes only what differs, so a new price or stock costs one read. */
export default class SearchIndexWriter {
  /** By segment and term. */
  private readonly changes = new Map<number, Map<string, PostingChanges>>();

  constructor(
    private readonly db: Queryable,
    private readonly store: Store,
  ) {}

  /** By product id. A product without terms leaves the index. */
  async write(documents: ReadonlyMap<number, Terms>): Promise<void> {
    const store_code = this.store.code;
    const stored = await this.db
      .selectFrom('catalogsearch_document')
      .select(['product_id', 'terms'])
      .where('store_code', '=', store_code)
      .where('product_id', 'in', [...documents.keys()])
      .execute();
    const former = new Map(stored.map((row) => [row.product_id, row.terms]));
    const rows = [];
    for (const [product_id, terms] of documents) {
      const text = writeTerms(terms);
      if (text === (former.get(product_id) ?? '')) continue;
      this.noteChanges(product_id, readTerms(former.get(product_id)), terms);
      rows.push({ store_code, product_id, terms: text });
    }
    const outdated = rows.map((row) => row.product_id).filter((id) => former.has(id));
    if (outdated.length)
      await this.db
        .deleteFrom('catalogsearch_document')
        .where('store_code', '=', store_code)
        .where('product_id', 'in', outdated)
        .execute();
    await insertRows(
      this.db,
      'catalogsearch_document',
      rows.filter(({ terms }) => terms),
    );
    for (const [segment, byTerm] of this.changes)
      for (const batch of inBatches([...byTerm])) await this.writePostings(segment, batch);
    this.changes.clear();
  }

  private noteChanges(id: number, before: Terms, after: Terms): void {
    const segment = Math.floor(id / IDS_PER_SEGMENT);
    const byTerm = this.changes.get(segment) ?? new Map<string, PostingChanges>();
    this.changes.set(segment, byTerm);
    const note = (term: string, field?: number) => byTerm.set(term, (byTerm.get(term) ?? new Map()).set(id, field));
    for (const term of before.keys()) if (!after.has(term)) note(term);
    for (const [term, field] of after) if (before.get(term) !== field) note(term, field);
  }

  private async writePostings(segment: number, batch: readonly [string, PostingChanges][]): Promise<void> {
    const store_code = this.store.code;
    const stored = await this.db
      .deleteFrom('catalogsearch_posting')
      .where('store_code', '=', store_code)
      .where(
        'term',
        'in',
        batch.map(([term]) => Buffer.from(term)),
      )
      .where('segment', '=', segment)
      .returning(['term', 'postings'])
      .execute();
    const former = new Map(stored.map(({ term, postings }) => [term.toString(), postings]));
    const rows = batch.map(([term, changes]) => ({
      store_code,
      term: Buffer.from(term),
      segment,
      postings: changePostings(former.get(term), segment, changes),
    }));
    await insertRows(
      this.db,
      'catalogsearch_posting',
      rows.filter(({ postings }) => postings.length),
    );
  }
}
