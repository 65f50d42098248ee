import type { Html } from 'vitrine';
import View from '../View';

/** One value of the product, named by the argument `at_code`: `sku`, a description, or any attribute. */
export default class Description extends View {
  protected override template = 'Magento_Catalog::product/view/attribute.phtml';

  getValue(): Html | string | undefined {
    const product = this.getProduct();
    const code = this.getData('at_code');
    if (code === 'sku') return this.getData('variant', product)?.sku;
    if (code === 'name' || code === 'description') return product?.[code];
    return code === 'short_description' ? product?.shortDescription : this.attribute?.text;
  }

  /** The argument `at_label`, in which `default` asks for the attribute's own label and `none` for none. */
  getLabel(): string | undefined {
    const label = String(this.getData('at_label', 'none'));
    if (label === 'default') return this.attribute?.label;
    return label === 'none' ? undefined : label;
  }

  private get attribute() {
    return this.getProduct()?.attributes.find(({ code }) => code === this.getData('at_code'));
  }
}
