import CatalogList, { type Params } from 'Magento_Catalog/Block/Product/ListProduct';
import { defaultState, type Sorting } from 'Magento_Catalog/Block/Product/ProductList/list-state';
import type { ListingQuery } from 'Magento_Catalog/Model/Listing/query';
import { argument } from 'vitrine';
import { objectionTo, searchText } from '../../Model/search-text';

const BY_RELEVANCE: Sorting = { order: 'relevance', direction: 'asc', label: 'Relevance' };

/** One page of what a search found. It has a category's orders, with relevance in the place of position. */
export default class ListProduct extends CatalogList {
  override readonly sortings = [
    BY_RELEVANCE,
    ...Object.values(argument<Record<string, Sorting>>('sortings', {})).filter(({ order }) => order !== 'position'),
  ];
  protected override readonly defaults = { ...defaultState(this.request.store), order: BY_RELEVANCE.order };
  private readonly text = objectionTo(this.request) ? '' : searchText(this.request);

  override getQuery(): ListingQuery {
    return { isSearch: true, text: this.text };
  }

  override getKeptParams(): Params {
    return { q: this.text };
  }
}
