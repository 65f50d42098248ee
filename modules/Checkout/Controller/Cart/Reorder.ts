import ProductRepository from 'Magento_Catalog/Model/ProductRepository';
import Session from 'Magento_Customer/Model/Session';
import { decimal } from 'Magento_Directory/Model/decimal';
import type { BuyRequest } from 'Magento_Quote/Model/CartEditor';
import CartError from 'Magento_Quote/Model/CartError';
import { quantityText } from 'Magento_Quote/Model/quantity';
import type { OrderItem } from 'Magento_Sales/Model/Order';
import OrderRepository from 'Magento_Sales/Model/OrderRepository';
import { inject, type Message, type Request } from 'vitrine';
import CartAction, { errorMessage, success } from '../CartAction';

/** Adds the items of one of the customer's orders at today's prices, and names those that cannot be had. */
export default class Reorder extends CartAction {
  private readonly session = inject(Session);
  private readonly orders = inject(OrderRepository);
  private readonly products = inject(ProductRepository);

  protected async perform(request: Request): Promise<Message[]> {
    const customer = await this.session.getCustomer(request);
    const order = customer && (await this.orders.findOwn(customer.id, request.integerParam('order_id') ?? 0));
    if (!order) throw new CartError('This order is not in your account.');
    const refusals: Message[] = [];
    for (const item of order.items) {
      try {
        await this.add(request, await this.buyRequestOf(request, item));
      } catch (thrown) {
        if (!(thrown instanceof CartError)) throw thrown;
        const { text } = errorMessage(request, thrown);
        refusals.push({ type: 'error', text: text.includes(item.name) ? text : `${item.name}: ${text}` });
      }
    }
    if (refusals.length === order.items.length) return refusals;
    return [success(request, 'You added the items of order %1 to your shopping cart.', order.incrementId), ...refusals];
  }

  private async buyRequestOf(request: Request, item: OrderItem): Promise<BuyRequest> {
    const product = await this.products.getById(request, item.groupId ?? item.productId);
    if (!product) throw new CartError('%1 is no longer available.', item.name);
    const qty = decimal(item.qty);
    if (!item.groupId) return { product, qty, choices: item.choices };
    return { product, choices: { [`super_group[${item.productId}]`]: [quantityText(qty, request.store)] } };
  }

  private async add(request: Request, info: BuyRequest): Promise<void> {
    const { product } = info;
    await this.events.dispatch('checkout_cart_product_add_before', { info, product, request });
    for (const item of await this.cart.change(request, (contents) => this.editor.add(request, contents, info)))
      await this.events.dispatch('checkout_cart_product_add_after', { quote_item: item, product, request });
  }
}
