import { addressFields, addressLines } from 'Magento_Directory/Model/Address';
import AddressReader from 'Magento_Directory/Model/AddressReader';
import Countries from 'Magento_Directory/Model/Countries';
import FieldReader from 'Magento_Directory/Model/FieldReader';
import { type FormProvider, type GridProvider, numericId, type Submission } from 'Vitrine_ServiceContract/Model/admin';
import { search } from 'Vitrine_ServiceContract/Model/search';
import type { SearchCriteria } from 'Vitrine_ServiceContract/Model/search-criteria';
import { Database, inject, type Request, StoreManager } from 'vitrine';
import AddressRepository from '../AddressRepository';
import CustomerRepository from '../CustomerRepository';
import { withAllMistakes } from './all-mistakes';

/** A record's id is `CUSTOMER-ADDRESS`. The customer's id alone stands for a new address of theirs. */
function idsOf(id = ''): [customerId: number, addressId?: number] {
  const [customerId, addressId] = id.split('-');
  return [numericId(customerId), addressId === undefined ? addressId : numericId(addressId)];
}

export default class Addresses implements GridProvider, FormProvider {
  private readonly db = inject(Database);
  private readonly addresses = inject(AddressRepository);
  private readonly customers = inject(CustomerRepository);
  private readonly countries = inject(Countries);
  private readonly reader = inject(AddressReader);
  private readonly stores = inject(StoreManager);

  async getList(request: Request, criteria: SearchCriteria) {
    const rows = this.db
      .selectFrom('customer_address_entity as entry')
      .innerJoin('customer_entity as customer', 'customer.entity_id', 'entry.parent_id')
      .selectAll('entry')
      .select('email');
    const fields = { id: { column: 'entry.entity_id', type: 'number' }, parent_id: 'number', email: 'text' } as const;
    const { items, total_count } = await search(rows, criteria, fields);
    return {
      total_count,
      items: items.map(({ entity_id, parent_id, email, address, is_default_billing, is_default_shipping }) => ({
        id: `${parent_id}-${entity_id}`,
        parent_id,
        email,
        lines: addressLines(JSON.parse(address), request.store).join(', '),
        defaults: [
          is_default_billing && request.translate('Billing'),
          is_default_shipping && request.translate('Shipping'),
        ]
          .filter(Boolean)
          .join(', '),
      })),
    };
  }

  async load(request: Request, id: string) {
    const [customerId, addressId] = idsOf(id);
    const customer = await this.customers.findById(customerId);
    const entry = addressId === undefined ? undefined : await this.addresses.find(customerId, addressId);
    if (!customer || (addressId !== undefined && !entry)) return undefined;
    const { firstname, lastname, email, storeCode } = customer;
    const country = this.countries.defaultCode(this.stores.find(storeCode) ?? request.store);
    return {
      ...addressFields(entry?.address ?? { firstname, lastname, country }),
      email,
      store_code: storeCode,
      customer_id: customerId,
      address_id: addressId,
      is_default_billing: entry?.isDefaultBilling,
      is_default_shipping: entry?.isDefaultShipping,
    };
  }

  save(request: Request, { id, values }: Submission): Promise<string> {
    return withAllMistakes(async () => {
      const [customerId, addressId] = idsOf(id);
      const fields = new FieldReader((name) => values[name]);
      const address = this.reader.address(this.stores.find(values.store_code ?? '') ?? request.store, fields);
      fields.finish();
      const claims = {
        isDefaultBilling: values.claims_billing === '1',
        isDefaultShipping: values.claims_shipping === '1',
      };
      return `${customerId}-${await this.addresses.save(customerId, { id: addressId, address, ...claims })}`;
    });
  }

  async delete(_request: Request, [id]: readonly string[]): Promise<number> {
    const [customerId, addressId = 0] = idsOf(id);
    return Number(await this.addresses.delete(customerId, addressId));
  }
}
