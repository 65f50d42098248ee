import MailQueue from 'Magento_Email/Model/MailQueue';
import { type FormProvider, type GridProvider, numericId, type Submission } from 'Vitrine_ServiceContract/Model/admin';
import ServiceError from 'Vitrine_ServiceContract/Model/ServiceError';
import type { SearchCriteria } from 'Vitrine_ServiceContract/Model/search-criteria';
import { inject, type Request, StoreManager } from 'vitrine';
import type Customer from '../Customer';
import CustomerRepository from '../CustomerRepository';
import { withAllMistakes } from './all-mistakes';

const rowOf = ({ id, email, firstname, lastname, groupId, createdAt }: Customer) => ({
  entity_id: id,
  email,
  firstname,
  lastname,
  group_id: groupId,
  created_at: createdAt,
});

export default class Customers implements GridProvider, FormProvider {
  private readonly customers = inject(CustomerRepository);
  private readonly mail = inject(MailQueue);
  private readonly stores = inject(StoreManager);

  async getList(_request: Request, criteria: SearchCriteria) {
    const { items, total_count } = await this.customers.getList(criteria);
    return { items: items.map(rowOf), total_count };
  }

  async load(_request: Request, id: string) {
    const customer = await this.customers.findById(numericId(id));
    return customer && rowOf(customer);
  }

  async save(request: Request, { id, values, changes }: Submission): Promise<number> {
    const { email = '', firstname = '', lastname = '' } = values;
    const groupId = changes.group_id ? numericId(changes.group_id) : undefined;
    const data = { id: id === undefined ? id : numericId(id), email, firstname, lastname, groupId };
    return (await withAllMistakes(() => this.customers.save(request, data))).id;
  }

  /** In the language of the store where the account was made. */
  async sendPasswordLink(request: Request, [id]: readonly string[]): Promise<void> {
    const customer = await this.customers.findById(numericId(id));
    if (!customer) return;
    const store = this.stores.find(customer.storeCode) ?? request.store;
    if (store.isSetFlag('system/smtp/disable'))
      throw new ServiceError('input', 'Mail is switched off in the configuration.');
    await this.mail.add(store, 'customer_email_password', { email: customer.email });
  }

  async delete(_request: Request, ids: readonly string[]): Promise<void> {
    for (const id of ids) await this.customers.deleteById(numericId(id));
  }
}
