import { currentProduct } from 'Magento_Catalog/Controller/page-subject';
import type Product from 'Magento_Catalog/Model/Product';
import { type Html, Template } from 'vitrine';
import { DISPLAY } from '../Pricing/Adjustment';

const needsShipping = ({ type, children }: Product): boolean => type === 'simple' || children.some(needsShipping);

/** "incl. VAT, plus shipping", for the variable `product` or else the page's product. */
export default class PriceNote extends Template {
  protected override template = 'Magento_Tax::pricing/note.phtml';

  isWithTax(): boolean {
    return this.request.store.config('tax/display/type') !== DISPLAY.excluding;
  }

  isShipped(): boolean {
    const product = (this.variables.product as Product | undefined) ?? currentProduct(this.request);
    return !product || needsShipping(product);
  }

  protected override render(): Html | string {
    return this.request.store.isSetFlag('tax/display/show_note') ? super.render() : '';
  }
}
