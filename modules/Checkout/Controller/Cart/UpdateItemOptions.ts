import ProductRepository from 'Magento_Catalog/Model/ProductRepository';
import CartError from 'Magento_Quote/Model/CartError';
import { inject, type Message, type Request, Result } from 'vitrine';
import { buyRequestOf } from '../../Model/buy-request';
import { backToForm } from '../back-to-form';
import CartAction, { success } from '../CartAction';

export default class UpdateItemOptions extends CartAction {
  private readonly products = inject(ProductRepository);

  protected async perform(request: Request): Promise<Message[]> {
    const id = request.integerParam('id') ?? 0;
    const { product, items } = await this.cart.change(request, async (contents) => {
      const line = this.editor.find(contents, id);
      const product = await this.products.getById(request, line.groupId ?? line.productId);
      if (!product) throw new CartError('This product is no longer available.');
      return { product, items: await this.editor.replace(request, contents, id, buyRequestOf(request, product)) };
    });
    for (const item of items)
      await this.events.dispatch('checkout_cart_product_update_after', { quote_item: item, product, request });
    return [success(request, '%1 was updated in your shopping cart.', product.name)];
  }

  protected override async afterRefusal(request: Request): Promise<Result> {
    const { lines } = await this.cart.getContents(request);
    const id = lines.find((line) => line.id === request.integerParam('id'))?.id;
    if (!id) return super.afterRefusal(request);
    const route = 'checkout/cart/configure';
    return backToForm(request, request.store.url(route, { id }), Result.forward(route, { id }));
  }
}
