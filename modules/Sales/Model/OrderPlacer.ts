import { Database, EventManager, inject, type Queryable } from 'vitrine';
import type Order from './Order';
import type { OrderDraft } from './Order';
import OrderWriter from './OrderWriter';
import Stock from './Stock';

/** The data of `sales_order_place_after` and of `OrderManagement`'s events. They come before the commit. */
export interface OrderEvent<Subject = Order> {
  readonly order: Subject;
  readonly transaction: Queryable;
}

export default class OrderPlacer {
  private readonly db = inject(Database);
  private readonly events = inject(EventManager);
  private readonly stock = inject(Stock);
  private readonly writer = inject(OrderWriter);

  /** The order, its stock and whatever observers write commit together. A `CartError` says why there is none. */
  async place(draft: OrderDraft, options: { transaction?: Queryable; cartKey?: string } = {}): Promise<Order> {
    const { transaction, cartKey } = options;
    if (!transaction) return this.db.transaction().execute((own) => this.place(draft, { transaction: own, cartKey }));
    await this.events.dispatch('sales_order_place_before', { order: draft, transaction });
    await this.stock.take(transaction, draft.items);
    const id = await this.writer.insert(transaction, draft, cartKey);
    const order = await this.writer.conclude(transaction, id, 'order');
    await this.events.dispatch('sales_order_place_after', { order, transaction });
    return order;
  }
}
