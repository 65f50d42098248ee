import FormState from 'Magento_Customer/Model/FormState';
import { addressFields } from 'Magento_Directory/Model/Address';
import ShippingOptions, { type ShippingOption } from 'Magento_Shipping/Model/ShippingOptions';
import { type Html, inject } from 'vitrine';
import CartForm from '../CartForm';

/** Asks where the cart goes, and offers the shipping methods for that place. */
export default class Estimate extends CartForm {
  private readonly shipping = inject(ShippingOptions);
  options: readonly ShippingOption[] = [];

  override get state(): FormState {
    return new FormState(addressFields(this.quote?.contents.destination));
  }

  /** The fields for the place. With their lists of countries and regions, they are most of the cart page. */
  getPlaceHtml(): Html {
    const render = (): Html => this.renderTemplate('Magento_Checkout::cart/shipping/place.phtml');
    return this.quote?.contents.destination ? render() : this.shared('blank place', render);
  }

  override async load(): Promise<void> {
    await super.load();
    if (this.quote) this.options = await this.shipping.getFor(this.request, this.quote.contents);
  }
}
