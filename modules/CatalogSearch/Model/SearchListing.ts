import { keep } from 'Magento_Catalog/Model/Listing/ids';
import type ListingIndex from 'Magento_Catalog/Model/Listing/ListingIndex';
import type {
  Comparison,
  ListingModifier,
  ListingQuery,
  ListingScope,
  Narrowing,
} from 'Magento_Catalog/Model/Listing/query';
import { type Context, inject } from 'vitrine';
import Search from './Search';

/** Gives listings their `text` and the sort `relevance`. */
export default class SearchListing implements ListingModifier {
  private readonly search = inject(Search);

  async filter({ text }: ListingScope, context: Context, index: ListingIndex): Promise<Narrowing | undefined> {
    if (text === undefined) return undefined;
    const scores = await this.scores(context, text, index);
    return (ids) => keep(ids, (id) => (scores[id] ?? 0) > 0);
  }

  /** The best come first in either direction. Among equals, the shorter name has more of it in common with the text. */
  async sort(query: ListingQuery, context: Context, index: ListingIndex): Promise<Comparison | undefined> {
    if (query.sort !== 'relevance' || query.text === undefined) return undefined;
    const scores = await this.scores(context, query.text, index);
    const { nameLengths } = index;
    const sign = query.direction === 'desc' ? -1 : 1;
    return (a, b) =>
      sign * ((scores[b] ?? 0) - (scores[a] ?? 0) || (nameLengths[a] ?? 0) - (nameLengths[b] ?? 0) || a - b);
  }

  private scores(context: Context, text: string, { idLimit }: ListingIndex): Promise<Uint16Array> {
    return context.once(`catalogsearch_scores_${idLimit}_${text}`, () => this.search.score(context, text, idLimit));
  }
}
