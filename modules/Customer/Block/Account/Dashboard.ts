import type Address from 'Magento_Directory/Model/Address';
import { addressLines } from 'Magento_Directory/Model/Address';
import { inject, Template } from 'vitrine';
import AddressRepository from '../../Model/AddressRepository';
import type Customer from '../../Model/Customer';
import type { SavedAddress } from '../../Model/Customer';

/** The signed-in customer and their address book. */
export default class Dashboard extends Template {
  private readonly book = inject(AddressRepository);
  addresses: readonly SavedAddress[] = [];

  get customer(): Customer {
    return this.request.registry.get('current_customer') as Customer;
  }

  override async load(): Promise<void> {
    this.addresses = await this.request.once(this.book, () => this.book.getAll(this.customer.id));
  }

  getLines(address: Address): string[] {
    return addressLines(address, this.request.store);
  }
}
