import type Address from 'Magento_Directory/Model/Address';
import { addressLines } from 'Magento_Directory/Model/Address';
import Currency from 'Magento_Directory/Model/Currency';
import type { DecimalSource } from 'Magento_Directory/Model/decimal';
import { Template } from 'vitrine';
import type Order from '../../Model/Order';
import { STATUS_LABELS } from '../../Model/Order';
import { momentOf } from '../../Model/tables';

/** Writes the facts of orders as the store does. */
export default abstract class AbstractOrder extends Template {
  formatPrice(amount: DecimalSource, currency?: string): string {
    return Currency.of(this.request.store, currency).format(amount);
  }

  formatQty(qty: DecimalSource): string {
    return Currency.of(this.request.store).formatNumber(qty);
  }

  formatDate(timestamp: string): string {
    const { languageTag, timeZone } = this.request.store;
    return momentOf(timestamp).toLocaleDateString(languageTag, { dateStyle: 'long', timeZone });
  }

  getStatus({ status }: Order): string {
    return this.request.translate(STATUS_LABELS[status]);
  }

  getLines(address: Address): string[] {
    return addressLines(address, this.request.store);
  }
}
