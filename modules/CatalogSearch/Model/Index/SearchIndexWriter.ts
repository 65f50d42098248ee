import { insertRows, type Queryable, type Store } from 'vitrine';
import PostingWriter from './PostingWriter';
import type { Terms } from './terms';

/** Each line is a field's digit and a term. JSON would be half as long again. */
const writeTerms = (terms: Terms): string => Array.from(terms, ([term, field]) => field + term).join('\n');
const readTerms = (text = ''): Terms =>
  new Map(text ? text.split('\n').map((line) => [line.slice(1), Number(line[0])]) : []);

/** Files products under their terms. It writes only what differs, so a new price or stock costs one read. */
export default class SearchIndexWriter {
  private readonly postings: PostingWriter;

  constructor(
    private readonly db: Queryable,
    private readonly store: Store,
  ) {
    this.postings = new PostingWriter(db, store);
  }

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
      await this.postings.change(product_id, readTerms(former.get(product_id)), terms);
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
  }

  finish(): Promise<void> {
    return this.postings.flush();
  }
}
