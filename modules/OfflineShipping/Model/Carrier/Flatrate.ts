import { amountSetting } from 'Magento_Directory/Model/amount-setting';
import { ZERO } from 'Magento_Directory/Model/decimal';
import type { Carrier, Rate, RateRequest } from 'Magento_Shipping/Model/Carrier';

/** One price for each order (type `O`) or for each piece (`I`). */
export default class Flatrate implements Carrier {
  collectRates({ quote, parcel, setting }: RateRequest): Rate[] {
    const price = amountSetting(quote.context.store, 'carriers/flatrate/price') ?? ZERO;
    const amount = setting('type') === 'O' ? price : price.times(parcel.qty);
    return [{ method: 'flatrate', title: setting('name'), amount }];
  }
}
