import { namedColor } from 'Magento_Catalog/Model/named-colors';
import type Product from 'Magento_Catalog/Model/Product';
import type { AxisField } from 'Magento_ConfigurableProduct/Block/Product/View/Type/Configurable';
import { Template } from 'vitrine';

/** The swatches of a card, for the variable `product`. */
export default class Configurable extends Template {
  /** Colours first. */
  getAxes(): AxisField[] {
    const { axes = [], variants = [] } = this.product.configurable ?? {};
    const salable = variants.filter(({ product }) => product.isSalable);
    const fields = axes.map(({ id, code, label, options }) => ({
      id,
      code,
      label,
      field: `super_attribute[${id}]`,
      values: options.map((option) => ({
        ...option,
        swatch: option.swatch ?? namedColor(code, option.value),
        isChosen: options.length === 1,
        isAvailable: salable.some(({ optionIds }) => optionIds[id] === option.id),
      })),
    }));
    const isColor = ({ values }: AxisField): number => Number(values.some(({ swatch }) => swatch));
    return fields.sort((a, b) => isColor(b) - isColor(a));
  }

  protected override getCacheKey(): string {
    return String(this.product.id);
  }

  private get product(): Product {
    return this.variables.product as Product;
  }
}
