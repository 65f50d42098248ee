import { noSuchEntity } from 'Vitrine_ServiceContract/Model/ServiceError';
import { type SearchFields, search } from 'Vitrine_ServiceContract/Model/search';
import type { SearchCriteria, SearchResults } from 'Vitrine_ServiceContract/Model/search-criteria';
import { Database, inject, type Queryable, type Selectable, type Tables } from 'vitrine';
import type Order from './Order';
import type { HistoryEntry, OrderDocument, OrderItem } from './Order';

type Row<Table extends keyof Tables> = Selectable<Tables[Table]>;

/** The columns of `sales_order` that search criteria may name. */
export const ORDER_FIELDS: SearchFields = {
  entity_id: 'number',
  increment_id: 'text',
  store_code: 'text',
  state: 'text',
  status: 'text',
  customer_id: 'number',
  customer_email: 'text',
  billing_name: 'text',
  shipping_name: 'text',
  order_currency_code: 'text',
  grand_total: 'number',
  total_paid: 'number',
  total_refunded: 'number',
  created_at: 'text',
  updated_at: 'text',
};

const itemOf = (row: Row<'sales_order_item'>): OrderItem => ({
  ...JSON.parse(row.data),
  id: row.item_id,
  qtyInvoiced: row.qty_invoiced,
  qtyShipped: row.qty_shipped,
  qtyRefunded: row.qty_refunded,
  qtyCanceled: row.qty_canceled,
});

const documentOf = (row: Row<'sales_order_document'>): OrderDocument => ({
  ...JSON.parse(row.data),
  id: row.entity_id,
  type: row.type,
  incrementId: row.increment_id,
  createdAt: row.created_at,
});

const entryOf = (row: Row<'sales_order_status_history'>): HistoryEntry => ({
  id: row.entity_id,
  action: row.action,
  status: row.status,
  comment: row.comment ?? undefined,
  isVisibleOnFront: row.is_visible_on_front === 1,
  createdAt: row.created_at,
});

/** Reads orders. `OrderPlacer` makes them, and `OrderManagement` changes them. */
export default class OrderRepository {
  private readonly db = inject(Database);
  private readonly rows = this.db.selectFrom('sales_order').selectAll();

  async findById(id: number, db: Queryable = this.db): Promise<Order | undefined> {
    const rows = await db.selectFrom('sales_order').selectAll().where('entity_id', '=', id).execute();
    return (await this.assemble(rows, db))[0];
  }

  /** Or a `ServiceError`. */
  async getById(id: number, db?: Queryable): Promise<Order> {
    const order = await this.findById(id, db);
    if (!order) throw noSuchEntity('orderId', id);
    return order;
  }

  async findByCartKey(cartKey: string): Promise<Order | undefined> {
    return (await this.assemble(await this.rows.where('cart_key', '=', cartKey).execute()))[0];
  }

  /** Nothing for the order of anyone else. */
  async findOwn(customerId: number, id: number): Promise<Order | undefined> {
    const order = await this.findById(id);
    return order?.customerId === customerId ? order : undefined;
  }

  /** One page of a customer's orders, newest first. */
  async ofCustomer(customerId: number, page: number, pageSize: number): Promise<SearchResults<Order>> {
    const sort_orders = [{ field: 'entity_id', direction: 'DESC' as const }];
    const own = this.rows.where('customer_id', '=', customerId);
    const results = await search(own, { sort_orders, current_page: page, page_size: pageSize }, ORDER_FIELDS);
    return { ...results, items: await this.assemble(results.items) };
  }

  async getList(criteria: SearchCriteria): Promise<SearchResults<Order>> {
    const results = await search(this.rows, criteria, ORDER_FIELDS);
    return { ...results, items: await this.assemble(results.items) };
  }

  private async assemble(rows: readonly Row<'sales_order'>[], db: Queryable = this.db): Promise<Order[]> {
    if (!rows.length) return [];
    const ids = rows.map((row) => row.entity_id);
    const itemRows = db.selectFrom('sales_order_item').selectAll().where('order_id', 'in', ids);
    const documentRows = db.selectFrom('sales_order_document').selectAll().where('order_id', 'in', ids);
    const historyRows = db.selectFrom('sales_order_status_history').selectAll().where('parent_id', 'in', ids);
    const items = await itemRows.orderBy('item_id').execute();
    const documents = await documentRows.orderBy('entity_id').execute();
    const history = await historyRows.orderBy('entity_id').execute();
    return rows.map(({ entity_id: id, ...row }) => ({
      ...JSON.parse(row.data),
      id,
      incrementId: row.increment_id,
      state: row.state,
      status: row.status,
      customerId: row.customer_id ?? undefined,
      totalPaid: row.total_paid,
      totalRefunded: row.total_refunded,
      createdAt: row.created_at,
      updatedAt: row.updated_at,
      items: items.filter(({ order_id }) => order_id === id).map(itemOf),
      documents: documents.filter(({ order_id }) => order_id === id).map(documentOf),
      history: history.filter(({ parent_id }) => parent_id === id).map(entryOf),
    }));
  }
}
