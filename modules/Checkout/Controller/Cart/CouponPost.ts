import CartError from 'Magento_Quote/Model/CartError';
import type { Message, Request } from 'vitrine';
import CartAction, { success } from '../CartAction';

export default class CouponPost extends CartAction {
  protected async perform(request: Request): Promise<Message[]> {
    if (request.param('remove') === '1') {
      await this.cart.change(request, (contents) => {
        contents.couponCode = undefined;
      });
      return [success(request, 'You canceled the coupon code.')];
    }
    const code = request.param('coupon_code')?.trim();
    if (!code) throw new CartError('Please enter a coupon code.');
    await this.cart.change(request, (contents) => this.editor.applyCoupon(request, contents, code));
    return [success(request, 'You used coupon code "%1".', code)];
  }
}
