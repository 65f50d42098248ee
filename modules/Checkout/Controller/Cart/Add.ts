import type Product from 'Magento_Catalog/Model/Product';
import ProductRepository from 'Magento_Catalog/Model/ProductRepository';
import { returnUrlOf } from 'Magento_Customer/Controller/return-url';
import CartError from 'Magento_Quote/Model/CartError';
import { inject, isLocalUrl, type Message, type Request, Result } from 'vitrine';
import { buyRequestOf } from '../../Model/buy-request';
import { backToForm } from '../back-to-form';
import CartAction, { success } from '../CartAction';

export default class Add extends CartAction {
  private readonly products = inject(ProductRepository);

  protected async perform(request: Request): Promise<Message[]> {
    const product = await this.productOf(request);
    if (!product) throw new CartError('This product is no longer available.');
    const info = buyRequestOf(request, product);
    await this.events.dispatch('checkout_cart_product_add_before', { info, product, request });
    const items = await this.cart.change(request, (contents) => this.editor.add(request, contents, info));
    for (const item of items)
      await this.events.dispatch('checkout_cart_product_add_after', { quote_item: item, product, request });
    await this.events.dispatch('checkout_cart_add_product_complete', { product, request });
    return [success(request, 'You added %1 to your shopping cart.', product.name)];
  }

  protected override backUrlOf(request: Request): string | undefined {
    return returnUrlOf(request);
  }

  protected override async afterSuccess(request: Request): Promise<Result> {
    const asked = this.backUrlOf(request);
    if (asked) return Result.redirect(asked);
    if (request.store.isSetFlag('checkout/cart/redirect_to_cart')) return super.afterSuccess(request);
    const referer = request.header('referer') ?? '';
    const from = URL.canParse(referer) ? new URL(referer) : undefined;
    const path = from && from.host === request.header('host') ? from.pathname + from.search : '';
    return isLocalUrl(path) && !path.includes('/checkout/cart/add')
      ? Result.redirect(path)
      : super.afterSuccess(request);
  }

  protected override async afterRefusal(request: Request): Promise<Result> {
    const product = await this.productOf(request);
    if (!product?.isVisible) return super.afterRefusal(request);
    return backToForm(request, product.url, Result.forward('catalog/product/view', { id: product.id }));
  }

  private productOf(request: Request): Promise<Product | undefined> {
    return this.products.getById(request, request.integerParam('product') ?? 0);
  }
}
