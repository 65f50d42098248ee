import type { Carrier, Rate, RateRequest } from 'Magento_Shipping/Model/Carrier';
import { inject } from 'vitrine';
import RateTable from '../RateTable';

export default class Tablerate implements Carrier {
  private readonly table = inject(RateTable);

  async collectRates({ quote, destination, parcel, setting }: RateRequest): Promise<Rate[]> {
    const amount = await this.table.priceFor(quote.context.store.website, destination, parcel);
    return amount === undefined ? [] : [{ method: 'bestway', title: setting('name'), amount }];
  }
}
