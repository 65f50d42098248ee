import { fullName } from 'Magento_Directory/Model/Address';
import { inject, type Request } from 'vitrine';
import Session from '../Model/Session';
import type { SectionSource } from './SectionPool';

/** The section `customer`, which is empty for a guest. */
export default class Customer implements SectionSource {
  private readonly session = inject(Session);

  async getSectionData(request: Request): Promise<object> {
    const customer = await this.session.getCustomer(request);
    return customer ? { firstname: customer.firstname, fullname: fullName(customer) } : {};
  }
}
