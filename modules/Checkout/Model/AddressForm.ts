import AddressRepository from 'Magento_Customer/Model/AddressRepository';
import type { SavedAddress } from 'Magento_Customer/Model/Customer';
import type { FormValues } from 'Magento_Customer/Model/FormState';
import Session from 'Magento_Customer/Model/Session';
import type Address from 'Magento_Directory/Model/Address';
import { addressFields, isSamePlace, placeOf } from 'Magento_Directory/Model/Address';
import AddressReader from 'Magento_Directory/Model/AddressReader';
import FieldReader from 'Magento_Directory/Model/FieldReader';
import type { CartContents } from 'Magento_Quote/Model/CartContents';
import type Quote from 'Magento_Quote/Model/Quote';
import { inject, type Request } from 'vitrine';

const NEW_ADDRESS = 'new';

type Group = 'shipping' | 'billing';
type Details = Pick<CartContents, 'email' | 'address' | 'billingAddress' | 'destination'>;

const textOf = (address: Partial<Address>): string => JSON.stringify(addressFields(address));

/** The fields of a group for an address: its entry in the book if it has one, and otherwise its lines. */
function groupValues(group: Group, book: readonly SavedAddress[], address: Partial<Address>, usual?: SavedAddress) {
  const entry = address.street ? book.find((saved) => textOf(saved.address) === textOf(address)) : usual;
  const values = {
    ...addressFields(entry ? { firstname: address.firstname, lastname: address.lastname } : address),
    address_id: String(entry?.id ?? NEW_ADDRESS),
    save: '1',
  };
  return Object.fromEntries(Object.entries(values).map(([name, value]) => [`${group}[${name}]`, value]));
}

/** The checkout's first step. A cart with nothing to ship has only the group `billing`. */
export default class AddressForm {
  private readonly session = inject(Session);
  private readonly addresses = inject(AddressRepository);
  private readonly reader = inject(AddressReader);

  /** Empty for a guest. */
  getBook(request: Request): Promise<SavedAddress[]> {
    return request.once(this, async () => {
      const customer = await this.session.getCustomer(request);
      return customer ? this.addresses.getAll(customer.id) : [];
    });
  }

  async getValues(request: Request, { contents, isVirtual }: Quote): Promise<FormValues> {
    const { email, address, billingAddress, destination } = contents;
    const { firstname, lastname } = (await this.session.getCustomer(request)) ?? {};
    const book = await this.getBook(request);
    const usualShipping = book.find((entry) => entry.isDefaultShipping) ?? book[0];
    const usualBilling = book.find((entry) => entry.isDefaultBilling) ?? usualShipping;
    // The cart page's estimate may have named another place since.
    const place = destination && !(address && isSamePlace(address, destination)) ? placeOf(destination) : {};
    const main = { firstname, lastname, ...address, ...place };
    if (isVirtual) return { email, ...groupValues('billing', book, main, usualBilling) };
    return {
      email,
      ...groupValues('shipping', book, main, usualShipping),
      ...groupValues('billing', book, billingAddress ?? { firstname, lastname }, usualBilling),
      billing_same: (address ? !billingAddress : usualBilling === usualShipping) ? '1' : '',
    };
  }

  /** What was posted, or `InvalidFields`. New addresses go into the book where the customer asks for it. */
  async read(request: Request, { contents, isVirtual }: Quote): Promise<Details> {
    const { customerId } = contents;
    const book = await this.getBook(request);
    const fields = new FieldReader((name) => request.form.get(name));
    const email = customerId ? contents.email : fields.email('email');
    const main = this.readGroup(request, fields.within(isVirtual ? 'billing' : 'shipping'), book);
    const hasOwnBilling = !isVirtual && !fields.optional('billing_same');
    const billing = hasOwnBilling ? this.readGroup(request, fields.within('billing'), book) : undefined;
    fields.finish();
    for (const given of [main, billing])
      if (customerId && given?.isToBeSaved) await this.addresses.save(customerId, { address: given.address });
    return { email, address: main.address, billingAddress: billing?.address, destination: placeOf(main.address) };
  }

  private readGroup(request: Request, fields: FieldReader, book: readonly SavedAddress[]) {
    const id = fields.optional('address_id') ?? NEW_ADDRESS;
    const entry = book.find((saved) => String(saved.id) === id);
    if (id !== NEW_ADDRESS && !(entry && this.isStillValid(request, entry.address)))
      fields.refuse('address_id', 'This address cannot be used here. Choose another one, or enter a new one.');
    if (entry) return { address: entry.address, isToBeSaved: false };
    return { address: this.reader.address(request.store, fields), isToBeSaved: Boolean(fields.optional('save')) };
  }

  /** The book serves every store, and this one may not sell to that country. */
  private isStillValid({ store }: Request, address: Address): boolean {
    const values = addressFields(address);
    const fields = new FieldReader((name) => values[name]);
    this.reader.address(store, fields);
    return fields.isValid;
  }
}
