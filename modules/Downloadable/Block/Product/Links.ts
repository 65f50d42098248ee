import type { Amount } from 'Magento_Catalog/Model/Pricing/types';
import type { Download } from 'Magento_Catalog/Model/Product/parts';
import PricedForm from 'Magento_Checkout/Block/Product/PricedForm';

/** The files that a downloadable product is sold with. */
export default class Links extends PricedForm {
  getSurcharge(link: Download): Amount | undefined {
    const product = this.getProduct();
    return product && this.surcharge(this.prices.link(product, link), product);
  }
}
