import CatalogReader from 'Magento_Catalog/Model/CatalogReader';
import { listingTag } from 'Magento_Catalog/Model/cache-tags';
import { ALL_PRODUCTS } from 'Magento_Catalog/Model/tables';
import { type Context, fail, inject } from 'vitrine';
import { scorePostings } from './Index/postings';
import { TERM } from './Index/terms';
import LabelIndex from './LabelIndex';
import { isWithinLimits, LIMITS_PHRASE, MAX_LENGTH, MAX_WORDS } from './search-text';
import Analyzer from './Text/Analyzer';

// By field, from the description to the name. Any match in a name outweighs all that a search can match elsewhere.
const WHOLE_WORD = new Uint16Array([2, 3, 6, 8, 9, 14, 600, 900]);
const BEGINNING = new Uint16Array([1, 1, 1, 1, 4, 5, 300, 300]);
const WHOLE_SKU = new Uint16Array([0, 0, 0, 0, 20_000, 30_000, 0, 0]);
const SKU_BEGINNING = new Uint16Array([0, 0, 0, 0, 1, 1, 0, 0]);

const MIN_BEGINNING = 2;
const MIN_SKU_BEGINNING = 3;
/** Bounds the work for a beginning that very many terms share. Those first in the alphabet are read. */
const MAX_ROWS_PER_BEGINNING = 500;
/** Above every byte of UTF-8. */
const LAST_BYTE = Buffer.of(0xff);

/** Scores products for a text. Every word must match, unless the whole text is a SKU or its beginning. */
export default class Search {
  private readonly reader = inject(CatalogReader);
  private readonly labels = inject(LabelIndex);

  /** By product id, up to `idLimit`. Zero is no match, and higher is better. */
  async score(context: Context, text: string, idLimit: number): Promise<Uint16Array> {
    if (!isWithinLimits(text))
      fail('search/too-long', LIMITS_PHRASE.replace('%1', String(MAX_LENGTH)).replace('%2', String(MAX_WORDS)));
    context.dependencies.tag(listingTag(ALL_PRODUCTS));
    const analyzer = await Analyzer.of(context.store);
    const labels = await this.labels.get(context);
    let total: Uint16Array | undefined;
    for (const word of analyzer.keywords(text)) {
      const scores = new Uint16Array(idLimit);
      const stem = analyzer.stem(word);
      const terms = [TERM.stem(stem), TERM.word(word), ...(labels.get(stem) ?? [])];
      for (const row of await this.withTerms(context, terms)) scorePostings(row, WHOLE_WORD, scores);
      if (word.length >= MIN_BEGINNING)
        for (const row of await this.withLongerTerms(context, TERM.word(word))) scorePostings(row, BEGINNING, scores);
      total = total ? addWhereBothMatch(total, scores) : scores;
    }
    total ??= new Uint16Array(idLimit);

    const words = analyzer.words(text);
    if (!words.length) return total;
    for (const row of await this.withTerms(context, [TERM.sku(words)])) scorePostings(row, WHOLE_SKU, total);
    if (words.join('').length >= MIN_SKU_BEGINNING)
      for (const row of await this.withLongerTerms(context, TERM.sku(words))) scorePostings(row, SKU_BEGINNING, total);
    return total;
  }

  private withTerms(context: Context, terms: readonly string[]) {
    const bytes = terms.map((term) => Buffer.from(term));
    return this.postings(context).where('term', 'in', bytes).execute();
  }

  private withLongerTerms(context: Context, beginning: string) {
    const bytes = Buffer.from(beginning);
    return this.postings(context)
      .where('term', '>', bytes)
      .where('term', '<', Buffer.concat([bytes, LAST_BYTE]))
      .orderBy('term')
      .orderBy('segment')
      .limit(MAX_ROWS_PER_BEGINNING)
      .execute();
  }

  private postings(context: Context) {
    return this.reader
      .db(context)
      .selectFrom('catalogsearch_posting')
      .select(['segment', 'postings'])
      .where('store_code', '=', context.store.code);
  }
}

function addWhereBothMatch(total: Uint16Array, scores: Uint16Array): Uint16Array {
  for (let id = 0; id < total.length; id++) {
    const sum = total[id];
    if (sum) total[id] = scores[id] ? sum + (scores[id] ?? 0) : 0;
  }
  return total;
}
