import type { Amount } from 'Magento_Catalog/Model/Pricing/types';
import type { OptionPriceData } from 'Magento_Catalog/Model/Product/data';
import type { CustomOption } from 'Magento_Catalog/Model/Product/parts';
import { isChoice, maxLengthOf } from 'Magento_Quote/Model/custom-options';
import PricedForm from './PricedForm';

const RENDERERS = new Map(
  Object.entries({ field: 'text', area: 'text', file: 'file', date: 'date', date_time: 'date', time: 'date' }),
);

/** The custom options of the page's product, and each of their renderers. */
export default class Options extends PricedForm {
  /** The alias of the child that renders it. */
  getRendererAlias(option: CustomOption): string {
    const alias = isChoice(option) ? 'select' : RENDERERS.get(option.type);
    return alias && this.getChildBlock(alias) ? alias : 'default';
  }

  /** What an option or a value adds to the lowest price of one, or nothing if that is 0. */
  getSurcharge(option: OptionPriceData): Amount | undefined {
    const product = this.getProduct();
    if (!product) return undefined;
    const { regular, final, product: cheapest } = this.prices.range(product).min;
    const base = { regular: regular.entered, final: final.entered };
    return this.surcharge(this.prices.option(base, option).final, cheapest);
  }

  getMaxLength(option: CustomOption): number {
    return maxLengthOf(option);
  }
}
