import Session from 'Magento_Customer/Model/Session';
import type Order from 'Magento_Sales/Model/Order';
import OrderRepository from 'Magento_Sales/Model/OrderRepository';
import { inject, type Request } from 'vitrine';

const COOKIE = 'last_order';
const LIFETIME_SECONDS = 3600;

/** The order that the success page shows. Only the browser that reviewed it knows its cart's key. */
export default class LastOrder {
  private readonly orders = inject(OrderRepository);
  private readonly session = inject(Session);

  /** A customer's order also needs their session. */
  async find(request: Request, cartKey = request.cookies.get(COOKIE) ?? ''): Promise<Order | undefined> {
    const order = /^[\da-f]{64}$/.test(cartKey) ? await this.orders.findByCartKey(cartKey) : undefined;
    if (order?.customerId === undefined) return order;
    return order.customerId === (await this.session.getCustomer(request))?.id ? order : undefined;
  }

  remember(request: Request, cartKey: string): void {
    request.cookies.set(COOKIE, cartKey, { maxAge: LIFETIME_SECONDS });
  }
}
