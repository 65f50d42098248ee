import { productHandles } from 'Magento_Catalog/Controller/Product/View';
import ProductRepository from 'Magento_Catalog/Model/ProductRepository';
import { type Controller, inject, type Request, Result } from 'vitrine';

/** The prices of a product's page for the choices in the query, as that page renders them. */
export default class Price implements Controller {
  private readonly products = inject(ProductRepository);

  async execute(request: Request): Promise<Result> {
    const product = await this.products.getById(request, request.integerParam('id') ?? 0);
    if (!product?.isVisible) return Result.notFound();
    request.registry.set('current_product', product);
    return Result.page({ handles: ['catalog_product_view', ...productHandles(product)], only: 'product.info.chosen' });
  }
}
