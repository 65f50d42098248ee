import type { Html } from 'vitrine';
import PriceBox from './PriceBox';

/** Puts its template inside the `price-box` element that scripts and styles look for. */
export default class FinalPriceBox extends PriceBox {
  protected override render(): Html {
    return this.renderTemplate('Magento_Catalog::product/price/box.phtml', { content: super.render() });
  }
}
