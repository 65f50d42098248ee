import AbstractAdjustment from 'Magento_Catalog/Pricing/Render/AbstractAdjustment';
import type { Html } from 'vitrine';
import { DISPLAY } from '../Adjustment';

/** Where a store shows both prices, labels the amount as gross and adds the net one. */
export default class Adjustment extends AbstractAdjustment {
  /** As `price-excluding-tax-product-price-7`. */
  buildIdWithPrefix(prefix: string): string {
    const id = this.getData('price_id', '');
    return id && prefix + id;
  }

  protected override render(): Html | string {
    if (this.request.store.config('tax/display/type') !== DISPLAY.both) return '';
    this.amountRender.setData('price_display_label', this.request.translate('Incl. Tax'));
    this.amountRender.setData('price_wrapper_css', 'price-including-tax');
    this.amountRender.setData('price_id', this.buildIdWithPrefix('price-including-tax-'));
    return super.render();
  }
}
