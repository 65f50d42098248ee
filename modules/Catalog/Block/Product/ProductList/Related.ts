import { inject } from 'vitrine';
import { currentProduct } from '../../../Controller/page-subject';
import type Product from '../../../Model/Product';
import ProductRepository from '../../../Model/ProductRepository';
import CardList from '../CardList';

/** The products that the page's product links to, up to the argument `limit`. */
export default class Related extends CardList {
  private readonly repository = inject(ProductRepository);

  protected linkedIds(product: Product): readonly number[] {
    return product.relatedIds;
  }

  protected async findProducts(): Promise<readonly Product[]> {
    const product = currentProduct(this.request);
    const linked = await this.repository.getByIds(this.request, product ? this.linkedIds(product) : []);
    return linked.filter((other) => this.isListable(other)).slice(0, Number(this.getData('limit')) || undefined);
  }
}
