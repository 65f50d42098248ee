import type Product from 'Magento_Catalog/Model/Product';
import type { AxisField } from 'Magento_ConfigurableProduct/Block/Product/View/Type/Configurable';
import { Template } from 'vitrine';

/** The swatches of a card, for the variable `product`. */
export default class Configurable extends Template {
  getAxes(): AxisField[] {
    const { axes = [], variants = [] } = this.product.configurable ?? {};
    const salable = variants.filter(({ product }) => product.isSalable);
    return axes.map(({ id, code, label, options }) => ({
      id,
      code,
      label,
      field: `super_attribute[${id}]`,
      values: options.map((option) => ({
        ...option,
        isChosen: options.length === 1,
        isAvailable: salable.some(({ optionIds }) => optionIds[id] === option.id),
      })),
    }));
  }

  protected override getCacheKey(): string {
    return String(this.product.id);
  }

  private get product(): Product {
    return this.variables.product as Product;
  }
}
