import type { AttributeOption } from 'Magento_Catalog/Model/Attribute';
import { namedColor } from 'Magento_Catalog/Model/named-colors';
import type { Amount } from 'Magento_Catalog/Model/Pricing/types';
import type { Axis, Variant } from 'Magento_Catalog/Model/Product/parts';
import PricedForm from 'Magento_Checkout/Block/Product/PricedForm';
import { inject } from 'vitrine';
import VariantConfig from '../../../../Model/VariantConfig';

export interface AxisValue extends AttributeOption {
  readonly isChosen: boolean;
  /** Whether a variant with it can be bought, given what is chosen on the other axes. */
  readonly isAvailable: boolean;
  /** Only where this axis alone decides the price, so that it can be read with scripts off. */
  readonly price?: Amount;
}

export interface AxisField extends Omit<Axis, 'options'> {
  readonly field: string;
  readonly values: readonly AxisValue[];
}

const fieldOf = ({ id }: Axis): string => `super_attribute[${id}]`;

/** The choice of a variant. */
export default class Configurable extends PricedForm {
  private readonly config = inject(VariantConfig);

  /** For `configurable` and `SwatchRenderer`. The argument `zone` is `item_list` for a card's. */
  getJsonConfig(): Record<string, unknown> {
    const product = this.getProduct();
    return product ? this.config.of(product, this.renderer, this.getData('zone', 'item_view')) : {};
  }

  getAxes(): AxisField[] {
    const { axes = [], variants = [] } = this.getProduct()?.configurable ?? {};
    const salable = variants.filter(({ product }) => product.isSalable);
    const chosen = new Map(axes.map((axis) => [axis, this.chosenOn(axis)]));
    return axes.map((axis) => {
      const fits = ({ optionIds }: Variant): boolean =>
        [...chosen].every(([other, id]) => other === axis || id === undefined || optionIds[other.id] === id);
      const available = new Set(salable.filter(fits).map(({ optionIds }) => optionIds[axis.id]));
      const prices = this.pricesOn(axis, salable);
      const values = axis.options.map((option) => ({
        ...option,
        swatch: option.swatch ?? namedColor(axis.code, option.value),
        isChosen: option.id === chosen.get(axis),
        isAvailable: available.has(option.id),
        price: prices.get(option.id),
      }));
      return { id: axis.id, code: axis.code, label: axis.label, field: fieldOf(axis), values };
    });
  }

  private chosenOn(axis: Axis): number | undefined {
    return axis.options.find(({ id }) => this.isChosen(fieldOf(axis), id, false) || axis.options.length === 1)?.id;
  }

  /** By option id. Empty unless each value has one price, and they differ. */
  private pricesOn(axis: Axis, variants: readonly Variant[]): Map<number | undefined, Amount> {
    const product = this.getProduct();
    const byOption = new Map<number | undefined, Amount>();
    const range = product && this.prices.range(product);
    if (!range || range.min.final.value.eq(range.max.final.value)) return byOption;
    for (const { product: variant, optionIds } of variants) {
      const price = range.offers.find((offer) => offer.product.id === variant.id)?.final;
      if (!price || byOption.get(optionIds[axis.id])?.value.eq(price.value) === false) return new Map();
      byOption.set(optionIds[axis.id], price);
    }
    return byOption;
  }
}
