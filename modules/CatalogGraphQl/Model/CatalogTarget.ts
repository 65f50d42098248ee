import CategoryRepository from 'Magento_Catalog/Model/CategoryRepository';
import ProductRepository from 'Magento_Catalog/Model/ProductRepository';
import type { RouteTarget } from 'Magento_UrlRewriteGraphQl/Model/Resolver/Route';
import { inject, type Request } from 'vitrine';
import { categoryValue } from './Value/category';
import { productValue } from './Value/product';

export default class CatalogTarget implements RouteTarget {
  private readonly products = inject(ProductRepository);
  private readonly categories = inject(CategoryRepository);

  async find(request: Request, targetPath: string) {
    const [, kind, id] = /^catalog\/(product|category)\/view\/id\/(\d+)$/.exec(targetPath) ?? [];
    const category = kind === 'category' && (await this.categories.getById(request, Number(id)));
    if (category) return categoryValue(request, category);
    const product = kind === 'product' ? await this.products.getById(request, Number(id)) : undefined;
    return product?.isVisible ? productValue(request, product) : undefined;
  }
}
