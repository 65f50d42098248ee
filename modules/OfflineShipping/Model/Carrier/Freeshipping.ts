import { amountSetting } from 'Magento_Directory/Model/amount-setting';
import { sum } from 'Magento_Directory/Model/decimal';
import type { Carrier, Rate, RateRequest } from 'Magento_Shipping/Model/Carrier';

/** On offer from a subtotal after discounts, or when a cart rule ships everything free. */
export default class Freeshipping implements Carrier {
  collectRates({ quote, setting }: RateRequest): Rate[] {
    const { store } = quote.context;
    const gross = sum(quote.items.map((item) => item.total));
    const subtotal = store.isSetFlag('carriers/freeshipping/tax_including') ? gross : gross.minus(quote.tax);
    const isEarned = subtotal.gte(amountSetting(store, 'carriers/freeshipping/free_shipping_subtotal') ?? 0);
    return isEarned || quote.hasFreeShipping ? [{ method: 'freeshipping', title: setting('name'), amount: 0 }] : [];
  }
}
