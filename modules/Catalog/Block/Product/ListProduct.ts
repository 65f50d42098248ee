import { argument, inject } from 'vitrine';
import { currentCategory } from '../../Controller/page-subject';
import type { ListingQuery } from '../../Model/Listing/query';
import type Product from '../../Model/Product';
import ProductListing from '../../Model/ProductListing';
import CardList from './CardList';
import { defaultState, type ListState, readState, type Sorting, stateParams } from './ProductList/list-state';

/** Query parameters. A list repeats its parameter. */
export type Params = Readonly<Record<string, string | number | readonly string[] | undefined>>;

/** One page of a category's products: the current category's, or those of the argument `category_id`. */
export default class ListProduct extends CardList {
  protected override template = 'Magento_Catalog::product/list.phtml';
  private readonly listing = inject(ProductListing);
  readonly sortings: readonly Sorting[] = Object.values(argument<Record<string, Sorting>>('sortings', {}));
  protected readonly defaults: ListState = defaultState(this.request.store);
  state: ListState = this.defaults;
  /** On all pages together. */
  total = 0;

  /** Which products are listed. A plugin may add filters. */
  getQuery(): ListingQuery {
    return { categoryId: Number(this.getData('category_id')) || currentCategory(this.request)?.id };
  }

  /** The query parameters that sorting and paging must keep. A plugin that adds a filter adds its parameter here. */
  getKeptParams(): Params {
    return {};
  }

  /**
   * The address of this list in another order or size, on its first page unless `changes` names another.
   * `params` replace those that are kept.
   */
  getListUrl(changes: Partial<ListState>, params: Params = {}): string {
    const { store, path } = this.request;
    const state = stateParams(this.defaults, { ...this.state, page: 1, ...changes });
    const query = new URLSearchParams();
    for (const [name, values] of Object.entries({ ...this.getKeptParams(), ...params, ...state }))
      for (const value of [values ?? []].flat()) query.append(name, String(value));
    return store.url('', { _direct: path, _query: query });
  }

  protected async findProducts(): Promise<readonly Product[]> {
    const query = this.getQuery();
    this.total = await this.listing.count(this.request, query);
    this.state = readState(this.request, this.defaults, this.sortings, this.total);
    const { order: sort, direction, page, limit: pageSize } = this.state;
    return (await this.listing.find(this.request, { ...query, sort, direction, page, pageSize })).products;
  }
}
