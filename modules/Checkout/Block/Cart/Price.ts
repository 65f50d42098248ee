import Currency from 'Magento_Directory/Model/Currency';
import type { DecimalSource } from 'Magento_Directory/Model/decimal';
import { Template } from 'vitrine';

/** Shows amounts that it is given as variables. */
export default class Price extends Template {
  formatPrice(amount: DecimalSource): string {
    return Currency.of(this.request.store).format(amount);
  }
}
