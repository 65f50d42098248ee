import { Template } from 'vitrine';
import { currentProduct } from '../../Controller/page-subject';
import type Product from '../../Model/Product';

/** Any part of a product's page. */
export default class View extends Template {
  getProduct(): Product | undefined {
    return currentProduct(this.request);
  }

  protected override getCacheKey(): string | undefined {
    const isKeptByParent = this.getParentBlock() instanceof View;
    if (isKeptByParent || Object.keys(this.variables).length) return undefined;
    return `${this.request.path}?${this.request.query}`;
  }
}
