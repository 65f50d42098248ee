import type SwitchTarget from 'Magento_Store/Model/SwitchTarget';
import { Context, inject, type Request, type Store } from 'vitrine';
import { currentCategory, currentProduct } from '../Controller/page-subject';
import CategoryRepository from '../Model/CategoryRepository';
import ProductRepository from '../Model/ProductRepository';

/** Products and categories have their own address in each store, and may have no page in some. */
export default class SwitchToSamePage {
  private readonly products = inject(ProductRepository);
  private readonly categories = inject(CategoryRepository);

  async afterGetUrl(_target: SwitchTarget, url: string, request: Request, store: Store): Promise<string> {
    const productId = currentProduct(request)?.id;
    const categoryId = currentCategory(request)?.id;
    if (productId === undefined && categoryId === undefined) return url;
    const there = new Context(store, request.now, request.vary);
    const product = productId === undefined ? undefined : await this.products.getById(there, productId);
    const category = categoryId === undefined ? undefined : await this.categories.getById(there, categoryId);
    request.dependencies.include(there.dependencies);
    return (product?.isVisible ? product.url : category?.url) ?? store.url();
  }
}
