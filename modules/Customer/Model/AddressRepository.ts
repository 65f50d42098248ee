import type Address from 'Magento_Directory/Model/Address';
import ServiceError, { noSuchEntity } from 'Vitrine_ServiceContract/Model/ServiceError';
import { Database, inject, type Queryable } from 'vitrine';
import type { SavedAddress } from './Customer';

const MAX_ADDRESSES = 50;

/** An entry to save; one without an id is new. A default moves only when another entry claims it. */
export interface AddressData extends Partial<SavedAddress> {
  readonly address: Address;
}

/** Address books. Every method takes the customer, so that no caller can reach another's entry by its id. */
export default class AddressRepository {
  private readonly db = inject(Database);

  /** Oldest first. */
  async getAll(customerId: number, db: Queryable = this.db): Promise<SavedAddress[]> {
    const own = db.selectFrom('customer_address_entity').selectAll().where('parent_id', '=', customerId);
    return (await own.orderBy('entity_id').execute()).map((row) => ({
      id: row.entity_id,
      address: JSON.parse(row.address),
      isDefaultBilling: row.is_default_billing === 1,
      isDefaultShipping: row.is_default_shipping === 1,
    }));
  }

  async find(customerId: number, id: number): Promise<SavedAddress | undefined> {
    return (await this.getAll(customerId)).find((entry) => entry.id === id);
  }

  /** Gives the entry's id. An address that the book already holds is not added twice. */
  async save(customerId: number, entry: AddressData, transaction?: Queryable): Promise<number> {
    if (!transaction) return this.db.transaction().execute((own) => this.save(customerId, entry, own));
    const book = await this.getAll(customerId, transaction);
    const address = JSON.stringify(entry.address);
    const known = book.find((other) => (entry.id ? other.id === entry.id : JSON.stringify(other.address) === address));
    if (entry.id && !known) throw noSuchEntity('addressId', entry.id);
    if (!known && book.length >= MAX_ADDRESSES)
      throw new ServiceError('input', 'An address book holds at most %max addresses.', { max: MAX_ADDRESSES });

    const id = known?.id ?? (await this.insert(transaction, customerId, address));
    const own = transaction.updateTable('customer_address_entity').where('parent_id', '=', customerId);
    if (known) await own.set({ address }).where('entity_id', '=', id).execute();
    for (const [flag, column] of [
      ['isDefaultBilling', 'is_default_billing'],
      ['isDefaultShipping', 'is_default_shipping'],
    ] as const) {
      if (!entry[flag] && book.some((other) => other[flag])) continue;
      await own.set(column, 0).execute();
      await own.set(column, 1).where('entity_id', '=', id).execute();
    }
    return id;
  }

  /** Says whether the customer had such an entry. */
  async delete(customerId: number, id: number): Promise<boolean> {
    const own = this.db.deleteFrom('customer_address_entity').where('parent_id', '=', customerId);
    return (await own.where('entity_id', '=', id).executeTakeFirstOrThrow()).numDeletedRows > 0;
  }

  private async insert(db: Queryable, customerId: number, address: string): Promise<number> {
    const row = { parent_id: customerId, address, is_default_billing: 0, is_default_shipping: 0 };
    const insert = db.insertInto('customer_address_entity').values(row).returning('entity_id');
    return (await insert.executeTakeFirstOrThrow()).entity_id;
  }
}
