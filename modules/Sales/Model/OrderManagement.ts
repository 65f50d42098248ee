import Currency from 'Magento_Directory/Model/Currency';
import { type Decimal, type DecimalSource, min, parseDecimal, ZERO } from 'Magento_Directory/Model/decimal';
import ServiceError from 'Vitrine_ServiceContract/Model/ServiceError';
import { Database, EventManager, inject, type Queryable, StoreManager } from 'vitrine';
import type Order from './Order';
import type { OrderAction, Track } from './Order';
import OrderRepository from './OrderRepository';
import OrderWriter, { type Note } from './OrderWriter';
import { invoiceAmount, itemsRefund, refundableAmount, refundableShipping } from './order-amounts';
import { qtyToCancel, qtyToInvoice, qtyToRefund, qtyToShip } from './order-state';
import { portionOf, type Quantities } from './portion';
import Stock from './Stock';

export interface ChangeOptions extends Note {
  /** The length of the history that the caller saw. If it has grown since, the change is refused. */
  readonly revision?: number;
}

export interface DocumentOptions extends ChangeOptions {
  /** Without it, all that is open. */
  readonly items?: Quantities;
}

export interface RefundOptions extends DocumentOptions {
  /** With tax. Without it, what is left of the shipping if the refund takes the last paid item, and else nothing. */
  readonly shippingAmount?: DecimalSource;
  /** The ids of the items that go back into stock, or `true` for all. */
  readonly returnToStock?: boolean | readonly number[];
}

const EVENTS = {
  invoice: 'sales_order_invoice_save_after',
  shipment: 'sales_order_shipment_save_after',
  creditmemo: 'sales_order_creditmemo_save_after',
  cancel: 'order_cancel_after',
  comment: 'sales_order_status_history_save_after',
} as const;

const refusal = (phrase: string, { incrementId }: Order): ServiceError =>
  new ServiceError('input', phrase, { number: incrementId });

/**
 * What a merchant does with an order. Each method is one transaction, gives the order as it then is (its last document
 * is the new one), and refuses with a `ServiceError`. `order-state` tells beforehand what is possible.
 */
export default class OrderManagement {
  private readonly db = inject(Database);
  private readonly events = inject(EventManager);
  private readonly stores = inject(StoreManager);
  private readonly orders = inject(OrderRepository);
  private readonly writer = inject(OrderWriter);
  private readonly stock = inject(Stock);

  /** Records that the items have been paid for. */
  invoice(id: number, options: DocumentOptions = {}): Promise<Order> {
    return this.act(id, 'invoice', options, async (order, transaction) => {
      const portion = portionOf(order, qtyToInvoice, options.items);
      if (!portion.size) throw refusal('There is nothing to invoice in order %number.', order);
      const amount = invoiceAmount(order, portion, this.currencyOf(order)).toFixed();
      await this.writer.addDocument(transaction, id, portion, { type: 'invoice', amount });
    });
  }

  ship(id: number, options: DocumentOptions & { readonly tracks?: readonly Track[] } = {}): Promise<Order> {
    return this.act(id, 'shipment', options, async (order, transaction) => {
      const portion = portionOf(order, qtyToShip, options.items);
      if (!portion.size) throw refusal('There is nothing to ship in order %number.', order);
      await this.writer.addDocument(transaction, id, portion, { type: 'shipment', tracks: options.tracks });
    });
  }

  /** Cancels what is neither paid nor shipped, and returns it to stock. */
  cancel(id: number, note: ChangeOptions = {}): Promise<Order> {
    return this.act(id, 'cancel', note, async (order, transaction) => {
      const portion = portionOf(order, qtyToCancel);
      if (!portion.size) throw refusal('There is nothing to cancel in order %number.', order);
      await this.writer.count(transaction, 'cancel', portion);
      await this.stock.giveBack(transaction, portion);
    });
  }

  /** Records a refund that the merchant pays out by hand. It never exceeds what was paid. */
  refund(id: number, options: RefundOptions = {}): Promise<Order> {
    return this.act(id, 'creditmemo', options, async (order, transaction) => {
      const { items, returnToStock } = options;
      const portion = portionOf(order, qtyToRefund, items);
      const isLast = order.items.every((item) => qtyToRefund(item).eq(portion.get(item) ?? 0));
      const shipping = this.shippingRefund(order, options.shippingAmount ?? (isLast ? undefined : ZERO));
      if (!portion.size && shipping.eq(0)) throw refusal('There is nothing to refund in order %number.', order);
      const amount = min(itemsRefund(portion, this.currencyOf(order)).plus(shipping), refundableAmount(order));
      const amounts = { amount: amount.toFixed(), shippingAmount: shipping.toFixed() };
      await this.writer.addDocument(transaction, id, portion, { type: 'creditmemo', ...amounts });
      const returns = (itemId: number) =>
        Array.isArray(returnToStock) ? returnToStock.includes(itemId) : returnToStock;
      await this.stock.giveBack(
        transaction,
        [...portion].filter(([item]) => returns(item.id)),
      );
    });
  }

  addComment(id: number, note: ChangeOptions): Promise<Order> {
    return this.act(id, 'comment', note, async () => {
      if (!note.comment?.trim()) throw new ServiceError('input', 'Enter a comment.', {}, 'comment');
    });
  }

  private act(
    id: number,
    action: Exclude<OrderAction, 'order'>,
    note: ChangeOptions,
    work: (order: Order, transaction: Queryable) => Promise<void>,
  ): Promise<Order> {
    return this.db.transaction().execute(async (transaction) => {
      const before = await this.orders.getById(id, transaction);
      if (note.revision !== undefined && note.revision !== before.history.length)
        throw refusal('Order %number has changed in the meantime. Check it, and try again if need be.', before);
      await work(before, transaction);
      const order = await this.writer.conclude(transaction, id, action, note);
      await this.events.dispatch(EVENTS[action], { order, transaction });
      return order;
    });
  }

  private shippingRefund(order: Order, wanted: DecimalSource | undefined): Decimal {
    const most = refundableShipping(order);
    const amount = wanted === undefined ? most : parseDecimal(String(wanted));
    if (amount?.gte(0) && amount.lte(most)) return this.currencyOf(order).round(amount);
    throw new ServiceError(
      'input',
      'Enter a shipping refund from 0 to %max.',
      { max: most.toFixed() },
      'shipping_amount',
    );
  }

  private currencyOf({ currency }: Order): Currency {
    return Currency.of(this.stores.default, currency);
  }
}
