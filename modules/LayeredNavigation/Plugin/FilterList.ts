import type ListProduct from 'Magento_Catalog/Block/Product/ListProduct';
import type { Params } from 'Magento_Catalog/Block/Product/ListProduct';
import type { Filters, ListingQuery } from 'Magento_Catalog/Model/Listing/query';
import { currentFilters } from '../Model/Layer';

/** A list with a category of its own is not the one that the visitor filters. */
const filtersOf = (list: ListProduct): Filters | undefined =>
  list.getData('category_id') ? undefined : currentFilters(list.request);

export default class FilterList {
  afterGetQuery(list: ListProduct, query: ListingQuery): ListingQuery {
    const filters = filtersOf(list);
    return filters ? { ...query, filters: { ...filters, ...query.filters } } : query;
  }

  afterGetKeptParams(list: ListProduct, params: Params): Params {
    return { ...params, ...filtersOf(list) };
  }
}
