import { ZERO } from 'Magento_Directory/Model/decimal';
import type Quote from '../Quote';
import type { Collector, TotalRow } from './Collector';

export default class Shipping implements Collector {
  collect({ shipping, hasFreeShipping, currency }: Quote): void {
    if (!shipping) return;
    shipping.enteredPrice = hasFreeShipping ? ZERO : currency.round(shipping.enteredPrice);
    shipping.setUntaxed(shipping.enteredPrice, shipping.enteredPrice);
  }

  fetch({ shipping, contents }: Quote): TotalRow | undefined {
    return (
      shipping && { code: 'shipping', title: 'Shipping', note: contents.shipping?.title, value: shipping.rowTotal }
    );
  }
}
