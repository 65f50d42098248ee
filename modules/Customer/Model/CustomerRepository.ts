import { emailKey } from 'Magento_Directory/Model/FieldReader';
import ServiceError, { noSuchEntity } from 'Vitrine_ServiceContract/Model/ServiceError';
import { type SearchFields, search } from 'Vitrine_ServiceContract/Model/search';
import type { SearchCriteria, SearchResults } from 'Vitrine_ServiceContract/Model/search-criteria';
import { type Context, Database, EventManager, inject, PasswordHasher, type Queryable } from 'vitrine';
import type Customer from './Customer';
import { type CustomerData, customerOf } from './Customer';
import GroupRepository, { GUEST_GROUP_ID } from './GroupRepository';
import { validateCustomer } from './validation';

export const CUSTOMER_FIELDS: SearchFields = {
  entity_id: 'number',
  email: 'text',
  firstname: 'text',
  lastname: 'text',
  group_id: 'number',
  store_code: 'text',
  created_at: 'text',
};

export default class CustomerRepository {
  private readonly db = inject(Database);
  private readonly groups = inject(GroupRepository);
  private readonly hasher = inject(PasswordHasher);
  private readonly events = inject(EventManager);
  private readonly rows = this.db.selectFrom('customer_entity').selectAll();

  async findById(id: number): Promise<Customer | undefined> {
    const row = await this.rows.where('entity_id', '=', id).executeTakeFirst();
    return row && customerOf(row);
  }

  async findByEmail(email: string): Promise<Customer | undefined> {
    const row = await this.rows.where('email', '=', emailKey(email)).executeTakeFirst();
    return row && customerOf(row);
  }

  async getList(criteria: SearchCriteria): Promise<SearchResults<Customer>> {
    const results = await search(this.rows, criteria, CUSTOMER_FIELDS);
    return { ...results, items: results.items.map(customerOf) };
  }

  /** Refuses with a `ServiceError`. A new password ends the customer's sessions, and a new address their reset links. */
  async save(context: Context, data: CustomerData): Promise<Customer> {
    const { id, password } = data;
    const values = validateCustomer(context.store, data);
    const usualGroupId = Number(context.store.config('customer/create_account/default_group'));
    const groupId = data.groupId ?? (id === undefined ? usualGroupId : undefined);
    if (groupId !== undefined) await this.requireGroup(context, groupId);
    const secret = password ? { password_hash: await this.hasher.hash(password), failures: 0 } : {};

    return this.db.transaction().execute(async (transaction) => {
      const holder = await this.holderOf(transaction, values.email);
      if (holder !== undefined && holder !== id)
        throw new ServiceError('input', 'There is already an account with this email address.', {}, 'email');
      if (id !== undefined && (password || holder !== id)) await this.endTokens(transaction, id, Boolean(password));
      const write =
        id === undefined
          ? transaction
              .insertInto('customer_entity')
              .values({ ...values, ...secret, group_id: groupId ?? usualGroupId, store_code: context.store.code })
              .returningAll()
          : transaction
              .updateTable('customer_entity')
              .set({ ...values, ...secret, group_id: groupId })
              .where('entity_id', '=', id)
              .returningAll();
      const customer = customerOf(await write.executeTakeFirstOrThrow(() => noSuchEntity('customerId', id ?? 0)));
      await this.events.dispatch('customer_save_after', { customer, isNew: id === undefined, transaction });
      return customer;
    });
  }

  /** With their addresses and sessions. Their orders stay. */
  async deleteById(id: number): Promise<void> {
    await this.db.deleteFrom('customer_entity').where('entity_id', '=', id).execute();
  }

  private async holderOf(db: Queryable, email: string): Promise<number | undefined> {
    const ids = db.selectFrom('customer_entity').select('entity_id');
    return (await ids.where('email', '=', email).executeTakeFirst())?.entity_id;
  }

  private async endTokens(db: Queryable, id: number, withSessions: boolean): Promise<void> {
    const tokens = db.deleteFrom('customer_token').where('customer_id', '=', id);
    await (withSessions ? tokens : tokens.where('purpose', '!=', 'session')).execute();
  }

  private async requireGroup(context: Context, groupId: number): Promise<void> {
    if (groupId === GUEST_GROUP_ID || !(await this.groups.getAll(context)).some(({ id }) => id === groupId))
      throw new ServiceError('input', 'A customer cannot be in the group %groupId.', { groupId }, 'group_id');
  }
}
