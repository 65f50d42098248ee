import { MAX_LENGTH, searchText } from 'Magento_CatalogSearch/Model/search-text';
import { Template } from 'vitrine';

/** The search field in the header. */
export default class Form extends Template {
  protected override template = 'Magento_Search::form.mini.phtml';
  readonly maxLength = MAX_LENGTH;

  /** On a page of results, what was searched for. */
  getQueryText(): string {
    const isResult = this.request.action?.fullName === 'catalogsearch_result_index';
    return isResult ? searchText(this.request).slice(0, MAX_LENGTH) : '';
  }

  protected override getCacheKey(): string | undefined {
    return this.getChildNames().length || this.getQueryText() ? undefined : 'empty';
  }
}
