import CartError from 'Magento_Quote/Model/CartError';
import CartStorage, { type StoredCart } from 'Magento_Quote/Model/CartStorage';
import TotalsCollector from 'Magento_Quote/Model/TotalsCollector';
import type Order from 'Magento_Sales/Model/Order';
import type { OrderDraft } from 'Magento_Sales/Model/Order';
import OrderPlacer from 'Magento_Sales/Model/OrderPlacer';
import { draftOf } from 'Magento_Sales/Model/order-draft';
import { createHash } from 'node:crypto';
import { Database, inject, type Request } from 'vitrine';
import Cart from './Cart';
import Progress from './Progress';

/** The order that the cart would make now. */
export interface Proposal {
  readonly draft: OrderDraft;
  readonly stored: StoredCart;
  /** Names the cart, and later its order, without giving its token away. */
  readonly cartKey: string;
  /** Differs as soon as anything in the order does. */
  readonly fingerprint: string;
}

const hashOf = (text: string): string => createHash('sha256').update(text).digest('hex');

export const changedOrder = (): CartError =>
  new CartError('Your order has changed since you reviewed it. Please check it, and place it again.');

/** Turns the visitor's cart into an order. */
export default class Placement {
  private readonly db = inject(Database);
  private readonly cart = inject(Cart);
  private readonly storage = inject(CartStorage);
  private readonly progress = inject(Progress);
  private readonly totals = inject(TotalsCollector);
  private readonly placer = inject(OrderPlacer);

  /** For a cart that has passed every step. */
  async propose(request: Request): Promise<Proposal> {
    const { quote, stored } = await this.cart.getPriced(request);
    const { billingAddress, contents } = quote;
    const { email, address } = contents;
    const payment = await this.progress.paymentOf(quote);
    if (!stored || !email || !billingAddress || !payment) throw changedOrder();
    const details = { email, billingAddress, shippingAddress: quote.isVirtual ? undefined : address, payment };
    const draft = draftOf(quote, this.totals.shownRows(quote), details);
    const cartKey = hashOf(stored.token);
    return { draft, stored, cartKey, fingerprint: hashOf(cartKey + JSON.stringify(draft)) };
  }

  /** The cart ends in the order's transaction, so it makes one order however often it is sent. Or a `CartError`. */
  place({ draft, stored, cartKey }: Proposal): Promise<Order> {
    return this.db.transaction().execute(async (transaction) => {
      if (!(await this.storage.remove(stored, transaction))) throw changedOrder();
      return this.placer.place(draft, { transaction, cartKey });
    });
  }
}
