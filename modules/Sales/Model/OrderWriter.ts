import { fullName } from 'Magento_Directory/Model/Address';
import { decimal, sum } from 'Magento_Directory/Model/decimal';
import { inject, insertRows, type Queryable, sql } from 'vitrine';
import type Order from './Order';
import type { DocumentType, OrderAction, OrderDocument, OrderDraft } from './Order';
import OrderRepository from './OrderRepository';
import type { Portion } from './order-amounts';
import { stateOf, statusOf } from './order-state';
import { timestampOf } from './tables';

export interface Note {
  readonly comment?: string;
  /** Whether the customer sees the comment. */
  readonly isVisibleOnFront?: boolean;
}

const COUNTERS = {
  invoice: ['qty_invoiced', 'qtyInvoiced'],
  shipment: ['qty_shipped', 'qtyShipped'],
  creditmemo: ['qty_refunded', 'qtyRefunded'],
  cancel: ['qty_canceled', 'qtyCanceled'],
} as const;

const totalOf = ({ documents }: Order, wanted: DocumentType): string =>
  sum(documents.filter(({ type }) => type === wanted).map(({ amount = '0' }) => decimal(amount))).toFixed();

/** The statements behind `OrderPlacer` and `OrderManagement`, which hold the rules. */
export default class OrderWriter {
  private readonly orders = inject(OrderRepository);

  /** Gives the new order's id. */
  async insert(transaction: Queryable, draft: OrderDraft, cartKey: string | undefined): Promise<number> {
    const { items, customerId, ...data } = draft;
    const now = timestampOf(new Date());
    const { entity_id: id } = await transaction
      .insertInto('sales_order')
      .values({
        increment_id: await this.nextNumber(transaction, 'order'),
        cart_key: cartKey,
        store_code: draft.storeCode,
        state: 'new',
        status: 'pending',
        customer_id: customerId,
        customer_email: draft.email,
        billing_name: fullName(draft.billingAddress),
        shipping_name: draft.shippingAddress && fullName(draft.shippingAddress),
        order_currency_code: draft.currency,
        grand_total: draft.grandTotal,
        total_paid: '0',
        total_refunded: '0',
        data: JSON.stringify(data),
        created_at: now,
        updated_at: now,
      })
      .returning('entity_id')
      .executeTakeFirstOrThrow();
    const rows = items.map((item) => ({ order_id: id, sku: item.sku, data: JSON.stringify(item) }));
    await insertRows(transaction, 'sales_order_item', rows);
    return id;
  }

  async count(transaction: Queryable, action: keyof typeof COUNTERS, portion: Portion): Promise<void> {
    const [column, property] = COUNTERS[action];
    for (const [item, qty] of portion) {
      const row = transaction.updateTable('sales_order_item').where('item_id', '=', item.id);
      await row.set(column, qty.plus(item[property]).toFixed()).execute();
    }
  }

  async addDocument(
    transaction: Queryable,
    orderId: number,
    portion: Portion,
    { type, ...facts }: Pick<OrderDocument, 'type' | 'amount' | 'shippingAmount' | 'tracks'>,
  ): Promise<void> {
    const items = [...portion].map(([item, qty]) => ({ itemId: item.id, qty: qty.toFixed() }));
    await this.count(transaction, type, portion);
    await transaction
      .insertInto('sales_order_document')
      .values({
        order_id: orderId,
        type,
        increment_id: await this.nextNumber(transaction, type),
        data: JSON.stringify({ items, ...facts }),
        created_at: timestampOf(new Date()),
      })
      .execute();
  }

  /** Brings the state and the sums up to date, notes the action in the history, and gives the order as it now is. */
  async conclude(transaction: Queryable, id: number, action: OrderAction, note: Note = {}): Promise<Order> {
    const order = await this.orders.getById(id, transaction);
    const [state, now] = [stateOf(order), timestampOf(new Date())];
    const sums = { total_paid: totalOf(order, 'invoice'), total_refunded: totalOf(order, 'creditmemo') };
    const row = transaction.updateTable('sales_order').where('entity_id', '=', id);
    await row.set({ state, status: statusOf(state), ...sums, updated_at: now }).execute();
    const comment = { comment: note.comment?.trim() || null, is_visible_on_front: note.isVisibleOnFront ? 1 : 0 };
    await transaction
      .insertInto('sales_order_status_history')
      .values({ parent_id: id, action, status: statusOf(state), ...comment, created_at: now })
      .execute();
    return this.orders.getById(id, transaction);
  }

  private async nextNumber(transaction: Queryable, type: DocumentType | 'order'): Promise<string> {
    const { last_value } = await transaction
      .insertInto('sales_sequence')
      .values({ entity_type: type, last_value: 1 })
      .onConflict((conflict) =>
        conflict.column('entity_type').doUpdateSet({ last_value: sql`sales_sequence.last_value + 1` }),
      )
      .returning('last_value')
      .executeTakeFirstOrThrow();
    return String(last_value).padStart(9, '0');
  }
}
