import Variants from 'Magento_ConfigurableProduct/Block/Product/View/Type/Configurable';

/** The choice of a variant, as swatches. */
export default class Configurable extends Variants {
  /** Magento's shape, by attribute id and option id: the type is 1 for a colour and 0 for a text. */
  getJsonSwatchConfig(): Record<string, unknown> {
    const axes = this.getAxes().map(({ id, values }) => {
      const swatches = values.map(({ id: optionId, label, swatch }) => [
        optionId,
        { type: swatch ? '1' : '0', value: swatch ?? label, label },
      ]);
      return [id, Object.fromEntries(swatches)];
    });
    return Object.fromEntries(axes);
  }
}
