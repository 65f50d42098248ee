import ProductRepository from 'Magento_Catalog/Model/ProductRepository';
import { type Controller, inject, type Request, Result } from 'vitrine';

/** The settings of one card's `SwatchRenderer`. It is a part of a page, as prices are rendered and it can be shared. */
export default class Card implements Controller {
  private readonly products = inject(ProductRepository);

  async execute(request: Request): Promise<Result> {
    const product = await this.products.getById(request, request.integerParam('id') ?? 0);
    if (!product?.isVisible || !product.configurable) return Result.notFound();
    request.registry.set('current_product', product);
    return Result.page({ only: 'swatches.card.config' });
  }
}
