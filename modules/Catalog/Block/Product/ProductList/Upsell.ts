import type Product from '../../../Model/Product';
import Related from './Related';

export default class Upsell extends Related {
  protected override linkedIds(product: Product): readonly number[] {
    return product.upsellIds;
  }
}
