import type { Amount } from 'Magento_Catalog/Model/Pricing/types';
import type { BundleOption, BundleSelection } from 'Magento_Catalog/Model/Product/parts';
import PricedForm from 'Magento_Checkout/Block/Product/PricedForm';
import { inject } from 'vitrine';
import { takesSeveral } from '../../Model/BundleCartType';
import BundlePricing from '../../Pricing/BundlePricing';

/** The options of a bundle, and each of their renderers. */
export default class Options extends PricedForm {
  private readonly bundlePricing = inject(BundlePricing);

  /** What one piece adds, or nothing if that is 0. */
  getSurcharge(selection: BundleSelection): Amount | undefined {
    const bundle = this.getProduct();
    if (!bundle) return undefined;
    const { final } = this.bundlePricing.selection(bundle, { selection, qty: selection.qty }, this.prices);
    return this.surcharge(final, bundle.bundle?.priceType === 'fixed' ? bundle : selection.product);
  }

  /** Its name, with its quantity where that is not 1. */
  getSelectionTitle({ product, qty }: BundleSelection): string {
    return qty === '1' ? product.name : `${this.prices.currency.formatNumber(qty)} × ${product.name}`;
  }

  isSelected(option: BundleOption, selection: BundleSelection): boolean {
    const isOnlyOne = option.isRequired && option.selections.length === 1;
    const isDefault = selection.isDefault || isOnlyOne;
    return selection.product.isSalable && this.isChosen(`bundle_option[${option.id}]`, selection.id, isDefault);
  }

  /** The attributes of the option's quantity field, if it has one. Left empty, it means the selection's own quantity. */
  getOptionQuantity(option: BundleOption): Record<string, unknown> | undefined {
    const changeable = option.selections.filter(({ canChangeQty }) => canChangeQty);
    const [first] = changeable;
    if (!first || takesSeveral(option)) return undefined;
    const { product } = changeable.find((selection) => selection.product.stock.isQtyDecimal) ?? first;
    const typed = this.getValue(`bundle_option_qty[${option.id}]`).replace(/\.0000$|(\.\d*[1-9])0+$/, '$1');
    const usual = changeable.every(({ qty }) => qty === first.qty) ? first.qty : '';
    const kind = product.stock.isQtyDecimal ? { type: 'text', inputmode: 'decimal' } : { type: 'number', min: 1 };
    return { ...kind, value: typed, placeholder: usual };
  }
}
