import type Category from 'Magento_Catalog/Model/Category';
import CategoryRepository from 'Magento_Catalog/Model/CategoryRepository';
import ProductListing from 'Magento_Catalog/Model/ProductListing';
import Breadcrumbs from 'Magento_Theme/Block/Html/Breadcrumbs';
import { inject, Template } from 'vitrine';
import { MAX_LENGTH, objectionTo, searchText } from '../Model/search-text';

/** A search's products, or a way on if there are none. */
export default class Result extends Template {
  protected override template = 'Magento_CatalogSearch::result.phtml';
  private readonly listing = inject(ProductListing);
  private readonly tree = inject(CategoryRepository);
  readonly maxLength = MAX_LENGTH;
  readonly objection = objectionTo(this.request);
  readonly text = this.objection ? '' : searchText(this.request);
  /** Before any filter. */
  resultCount = 0;
  /** The menu's top level. */
  categories: readonly Category[] = [];

  override async load(): Promise<void> {
    const { request, text } = this;
    this.resultCount = text ? await this.listing.count(request, { isSearch: true, text }) : 0;
    this.categories = (await this.tree.getTree(request)).topLevel.filter(({ isInMenu }) => isInMenu);
    const breadcrumbs = this.layout.getBlock('breadcrumbs');
    if (!(breadcrumbs instanceof Breadcrumbs)) return;
    breadcrumbs.addCrumb('home', { label: request.translate('Home'), link: request.store.url() });
    breadcrumbs.addCrumb('search', { label: request.translate('Search') });
  }
}
