import type { ResolveRequest, Resolver } from 'Magento_GraphQl/Model/resolver';
import { inject } from 'vitrine';
import CartAccess from '../CartAccess';

/** `applyCouponToCart`, and `removeCouponFromCart`, which has no code. */
export default class SetCoupon implements Resolver {
  private readonly access = inject(CartAccess);

  async resolve({ args, context }: ResolveRequest<unknown, { input: { cart_id: string; coupon_code?: string } }>) {
    const { cart_id: id, coupon_code: code } = args.input;
    const cart = await this.access.read(context, id, (carts) =>
      code === undefined ? carts.removeCoupon(context, id) : carts.applyCoupon(context, id, code),
    );
    return { cart };
  }
}
