import ProductListing from 'Magento_Catalog/Model/ProductListing';
import { type Controller, inject, type Request, Result } from 'vitrine';
import { objectionTo, searchText } from '../../Model/search-text';

export default class Index implements Controller {
  private readonly listing = inject(ProductListing);

  async execute(request: Request): Promise<Result> {
    const isRefused = objectionTo(request) !== undefined;
    const text = isRefused ? '' : searchText(request);
    const hasResults = text && (await this.listing.count(request, { isSearch: true, text }));
    return Result.page({
      status: isRefused ? 400 : 200,
      handles: hasResults ? [] : ['catalogsearch_result_index_noresults'],
      title: text ? request.translate("Search results for: '%1'", text) : request.translate('Search'),
      meta: { robots: 'NOINDEX,FOLLOW' },
      bodyClasses: ['page-products'],
    });
  }
}
