import CardList from 'Magento_Catalog/Block/Product/CardList';
import type Product from 'Magento_Catalog/Model/Product';
import ProductRepository from 'Magento_Catalog/Model/ProductRepository';
import { inject } from 'vitrine';
import Cart from '../../Model/Cart';

/** The cross-sells of what is in the cart, those of the newest line first, up to the argument `limit`. */
export default class Crosssell extends CardList {
  private readonly cart = inject(Cart);
  private readonly repository = inject(ProductRepository);

  protected async findProducts(): Promise<readonly Product[]> {
    const { items } = await this.cart.getQuote(this.request);
    const inCart = items.toReversed().flatMap(({ product, group }) => (group ? [product, group] : product));
    const ids = new Set(inCart.flatMap(({ crosssellIds }) => crosssellIds));
    for (const { id } of inCart) ids.delete(id);
    const limit = Number(this.getData('limit', 4));
    const waiting = [...ids];
    const found: Product[] = [];
    while (waiting.length && found.length < limit) {
      const products = await this.repository.getByIds(this.request, waiting.splice(0, limit - found.length));
      found.push(...products.filter((product) => product.isSalable && this.isListable(product)));
    }
    return found;
  }
}
