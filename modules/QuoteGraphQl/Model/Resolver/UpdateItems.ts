import type { ResolveRequest, Resolver } from 'Magento_GraphQl/Model/resolver';
import { fromUid } from 'Magento_GraphQl/Model/values';
import { inject } from 'vitrine';
import CartAccess, { quantityOf } from '../CartAccess';

interface Input {
  readonly cart_id: string;
  readonly cart_items?: readonly { readonly cart_item_uid: string; readonly quantity: number }[];
  readonly cart_item_uid?: string;
}

/** `updateCartItems`, and `removeItemFromCart`, which sets one quantity to 0. */
export default class UpdateItems implements Resolver {
  private readonly access = inject(CartAccess);

  async resolve({ args: { input }, context }: ResolveRequest<unknown, { input: Input }>) {
    const { cart_id, cart_item_uid = '', cart_items = [{ cart_item_uid, quantity: 0 }] } = input;
    const quantities = new Map(
      cart_items.map((item) => [Number(fromUid(item.cart_item_uid)[0]), quantityOf(item.quantity)]),
    );
    return {
      cart: await this.access.read(context, cart_id, (carts) => carts.setQuantities(context, cart_id, quantities)),
    };
  }
}
