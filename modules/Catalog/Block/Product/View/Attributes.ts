import type { ProductAttribute } from '../../../Model/Product/parts';
import View from '../View';

export default class Attributes extends View {
  getAdditionalData(): ProductAttribute[] {
    return this.getProduct()?.attributes.filter(({ isVisible }) => isVisible) ?? [];
  }
}
