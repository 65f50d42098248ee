import type { Generated } from 'vitrine';
import type { DocumentType, OrderAction, OrderState, OrderStatus } from './Order';

declare module 'vitrine' {
  interface Tables {
    sales_order: {
      entity_id: Generated<number>;
      increment_id: string;
      cart_key: string | null;
      store_code: string;
      state: OrderState;
      status: OrderStatus;
      customer_id: number | null;
      customer_email: string;
      billing_name: string;
      shipping_name: string | null;
      order_currency_code: string;
      grand_total: string;
      total_paid: string;
      total_refunded: string;
      data: string;
      created_at: string;
      updated_at: string;
    };
    sales_order_item: {
      item_id: Generated<number>;
      order_id: number;
      sku: string;
      qty_invoiced: Generated<string>;
      qty_shipped: Generated<string>;
      qty_refunded: Generated<string>;
      qty_canceled: Generated<string>;
      data: string;
    };
    sales_order_document: {
      entity_id: Generated<number>;
      order_id: number;
      type: DocumentType;
      increment_id: string;
      data: string;
      created_at: string;
    };
    sales_order_status_history: {
      entity_id: Generated<number>;
      parent_id: number;
      action: OrderAction;
      status: OrderStatus;
      comment: string | null;
      is_visible_on_front: number;
      created_at: string;
    };
    sales_sequence: { entity_type: string; last_value: number };
  }
}

/** As the tables keep times: in UTC, `2030-01-31 23:59:00`. */
export const timestampOf = (moment: Date): string => moment.toISOString().slice(0, 19).replace('T', ' ');

export const momentOf = (timestamp: string): Date => new Date(`${timestamp.replace(' ', 'T')}Z`);
