import { returnUrlOf } from 'Magento_Customer/Controller/return-url';
import CartError from 'Magento_Quote/Model/CartError';
import { inject, type Message, type Request, Result, Throttle } from 'vitrine';
import CartAction, { success } from '../CartAction';

const GUESSES = { name: 'coupon', attempts: 30, seconds: 15 * 60 };

export default class CouponPost extends CartAction {
  private readonly throttle = inject(Throttle);

  protected async perform(request: Request): Promise<Message[]> {
    if (request.param('remove') === '1') {
      await this.cart.change(request, (contents) => {
        contents.couponCode = undefined;
      });
      return [success(request, 'You canceled the coupon code.')];
    }
    const code = request.param('coupon_code')?.trim();
    if (!code) throw new CartError('Please enter a coupon code.');
    const applied = await this.throttle.attempt(request, GUESSES, () =>
      this.cart.change(request, (contents) => this.editor.applyCoupon(request, contents, code)),
    );
    if (!applied) throw new CartError('Too many coupon codes were tried. Please try again in 15 minutes.');
    return [success(request, 'You used coupon code "%1".', code)];
  }

  protected override afterSuccess(request: Request): Result {
    return Result.redirect(returnUrlOf(request) ?? request.store.url('checkout/cart'));
  }

  protected override afterRefusal(request: Request): Result {
    return this.afterSuccess(request);
  }
}
