import { inject, Template } from 'vitrine';
import SectionPool from '../CustomerData/SectionPool';

const DEFAULT_LIFETIME_MINUTES = 60;

/** What customer-data needs to know about the store. */
export default class SectionConfig extends Template {
  private readonly pool = inject(SectionPool);

  getSettings(): object {
    const { store } = this.request;
    const minutes = Number(store.config('customer/online_customers/section_data_lifetime')) || DEFAULT_LIFETIME_MINUTES;
    return {
      url: store.url('customer/section/load'),
      storageKey: store.isDefault ? 'mage-cache-storage' : `mage-cache-storage-${store.code}`,
      names: this.pool.names,
      lifetime: minutes * 60,
    };
  }
}
