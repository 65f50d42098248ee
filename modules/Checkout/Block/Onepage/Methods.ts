import type { PaymentOption } from 'Magento_Payment/Model/Methods';
import type { ShippingOption } from 'Magento_Shipping/Model/ShippingOptions';
import CartForm from '../CartForm';

/** The choice of the shipping step or the payment step. */
export default class Methods extends CartForm {
  get options(): readonly (ShippingOption | PaymentOption)[] {
    return this.request.registry.get('checkout_options') as (ShippingOption | PaymentOption)[];
  }
}
