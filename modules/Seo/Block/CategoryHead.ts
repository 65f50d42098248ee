import ListProduct from 'Magento_Catalog/Block/Product/ListProduct';
import { defaultState } from 'Magento_Catalog/Block/Product/ProductList/list-state';
import { currentCategory } from 'Magento_Catalog/Controller/page-subject';
import type { StoreLink } from 'Magento_Store/Block/Switcher';
import Head from './Head';

export default class CategoryHead extends Head {
  private readonly category = currentCategory(this.request);

  getImageUrl(): string | undefined {
    return this.imageUrl('page_share_image', this.category?.image ?? this.list?.products[0]?.image());
  }

  override hasCanonicalLink(): boolean {
    return this.isIndexed() && this.request.store.isSetFlag('catalog/seo/category_canonical_tag');
  }

  protected getPath(): string {
    const page = this.pageNumber;
    return `${this.category?.url ?? this.request.store.basePath}${page > 1 ? `?p=${page}` : ''}`;
  }

  /** A later page holds other products in each store, or does not exist there. */
  protected override getTranslations(): readonly StoreLink[] {
    return this.pageNumber > 1 ? [] : super.getTranslations();
  }

  private get list(): ListProduct | undefined {
    const list = this.layout.getBlock('category.products.list');
    return list instanceof ListProduct ? list : undefined;
  }

  /** Each page of the usual order stands for itself. Another order or page size is a copy of the category. */
  private get pageNumber(): number {
    const usual = defaultState(this.request.store);
    const { order, direction, limit, page } = this.list?.state ?? usual;
    return order === usual.order && direction === usual.direction && limit === usual.limit ? page : 1;
  }
}
