import type PriceBook from 'Magento_Catalog/Model/Pricing/PriceBook';
import CartError from 'Magento_Quote/Model/CartError';
import type { CartType, Configuration, Purchase } from 'Magento_Quote/Model/CartType';
import type ChoiceForm from 'Magento_Quote/Model/ChoiceForm';

/** One value on each axis picks the variant, whose price, tax and stock count. */
export default class ConfigurableCartType implements CartType {
  configure({ product, qty }: Purchase, form: ChoiceForm, prices: PriceBook): Configuration {
    const { axes = [], variants = [] } = product.configurable ?? {};
    const chosen = axes.flatMap((axis) =>
      form
        .pick(`super_attribute[${axis.id}]`, axis.options, { title: axis.label, isRequired: true, isMultiple: false })
        .map((option) => ({ axis, option })),
    );
    const matching = variants.filter(({ optionIds }) =>
      chosen.every(({ axis, option }) => optionIds[axis.id] === option.id),
    );
    const variant = (matching.find((candidate) => candidate.product.isSalable) ?? matching[0])?.product;
    if (!variant) {
      const combination = chosen.map(({ option }) => option.label).join(', ');
      throw new CartError('%1 does not come in this combination: %2.', product.name, combination);
    }
    return {
      variant,
      price: prices.unit(variant, qty, product),
      options: chosen.map(({ axis, option }) => ({ label: axis.label, values: [option.label] })),
    };
  }
}
