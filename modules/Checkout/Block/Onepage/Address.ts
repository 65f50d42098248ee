import type { SavedAddress } from 'Magento_Customer/Model/Customer';
import { addressLines } from 'Magento_Directory/Model/Address';
import { inject } from 'vitrine';
import AddressForm from '../../Model/AddressForm';
import CartForm from '../CartForm';

export default class Address extends CartForm {
  private readonly form = inject(AddressForm);
  book: readonly SavedAddress[] = [];

  override async load(): Promise<void> {
    await super.load();
    this.book = await this.form.getBook(this.request);
  }

  getLines({ address }: SavedAddress): string[] {
    return addressLines(address, this.request.store);
  }
}
