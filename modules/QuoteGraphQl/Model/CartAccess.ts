import { type Decimal, decimal } from 'Magento_Directory/Model/decimal';
import Execution from 'Magento_GraphQl/Model/Execution';
import GuestCarts, { UnknownCartError } from 'Magento_Quote/Model/GuestCarts';
import ServiceError from 'Vitrine_ServiceContract/Model/ServiceError';
import { inject, type Request } from 'vitrine';
import { cartValue } from './cart-value';

export const CART_COST = 500;

export function quantityOf(given: number): Decimal {
  if (given < 0) throw new ServiceError('input', 'A quantity cannot be below 0.');
  return decimal(given);
}

export default class CartAccess {
  private readonly carts = inject(GuestCarts);

  /** The cart's value, after `change`. */
  async read(request: Request, cartId: string, change?: (carts: GuestCarts) => Promise<unknown>) {
    Execution.of(request).spend(CART_COST);
    try {
      await change?.(this.carts);
      return cartValue(request, cartId, await this.carts.getQuote(request, cartId));
    } catch (thrown) {
      if (!(thrown instanceof UnknownCartError)) throw thrown;
      throw new ServiceError('no-such-entity', 'Could not find a cart with ID "%cartId"', { cartId });
    }
  }
}
