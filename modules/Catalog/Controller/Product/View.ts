import { type Controller, inject, type Request, Result } from 'vitrine';
import type Product from '../../Model/Product';
import ProductRepository from '../../Model/ProductRepository';
import { metaDescriptionFrom } from '../meta-description';

/** Attribute sets have no ids here, but the default one is 4 in every Magento installation. */
const attributeSetKey = (name: string): string => (name === 'Default' ? '4' : name.toLowerCase().replace(/\W+/g, '_'));

/** The handles that follow `catalog_product_view`. */
export function productHandles({ id, sku, type, attributeSet }: Product): string[] {
  const skuKey = encodeURIComponent(sku.toWellFormed());
  const suffixes = [`type_${type}`, `attribute_set_${attributeSetKey(attributeSet)}`, `id_${id}`, `sku_${skuKey}`];
  return suffixes.map((suffix) => `catalog_product_view_${suffix}`);
}

export default class View implements Controller {
  private readonly products = inject(ProductRepository);

  async execute(request: Request): Promise<Result> {
    const product = await this.products.getById(request, request.integerParam('id') ?? 0);
    if (!product?.isVisible) return Result.notFound();
    request.registry.set('current_product', product);
    const summary = product.shortDescription.isBlank ? product.description : product.shortDescription;
    return Result.page({
      handles: productHandles(product),
      title: product.metaTitle || product.name,
      meta: { description: product.metaDescription || metaDescriptionFrom(summary), keywords: product.metaKeywords },
      bodyClasses: [`page-product-${product.type}`, `product-${product.urlKey}`],
    });
  }
}
