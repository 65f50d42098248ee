import type Address from 'Magento_Directory/Model/Address';
import type { Generated, Selectable, Tables } from 'vitrine';

declare module 'vitrine' {
  interface Tables {
    customer_entity: {
      entity_id: Generated<number>;
      email: string;
      firstname: string;
      lastname: string;
      group_id: number;
      store_code: string;
      password_hash: string | null;
      failures: Generated<number>;
      failures_end_at: Generated<number>;
      created_at: Generated<string>;
    };
    customer_address_entity: {
      entity_id: Generated<number>;
      parent_id: number;
      address: string;
      is_default_billing: number;
      is_default_shipping: number;
    };
    customer_token: { token_hash: string; customer_id: number; purpose: string; issued_at: number; expires_at: number };
  }
}

export default interface Customer {
  readonly id: number;
  /** In small letters. */
  readonly email: string;
  readonly firstname: string;
  readonly lastname: string;
  readonly groupId: number;
  /** The store in which the account was made. */
  readonly storeCode: string;
  /** In UTC, as `2030-01-31 23:59:00`. */
  readonly createdAt: string;
}

/** A customer to save. One without an id is new; without a password, they get one through the reset link. */
export interface CustomerData extends Pick<Customer, 'email' | 'firstname' | 'lastname'> {
  readonly id?: number;
  readonly groupId?: number;
  readonly password?: string;
}

/** An entry of a customer's address book. */
export interface SavedAddress {
  readonly id: number;
  readonly address: Address;
  readonly isDefaultBilling: boolean;
  readonly isDefaultShipping: boolean;
}

export const customerOf = (row: Selectable<Tables['customer_entity']>): Customer => ({
  id: row.entity_id,
  email: row.email,
  firstname: row.firstname,
  lastname: row.lastname,
  groupId: row.group_id,
  storeCode: row.store_code,
  createdAt: row.created_at,
});
