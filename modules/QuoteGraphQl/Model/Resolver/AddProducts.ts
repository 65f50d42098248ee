import ProductRepository from 'Magento_Catalog/Model/ProductRepository';
import Execution from 'Magento_GraphQl/Model/Execution';
import type { ResolveRequest, Resolver } from 'Magento_GraphQl/Model/resolver';
import CartError from 'Magento_Quote/Model/CartError';
import type GuestCarts from 'Magento_Quote/Model/GuestCarts';
import ServiceError from 'Vitrine_ServiceContract/Model/ServiceError';
import { inject, type Request } from 'vitrine';
import CartAccess, { CART_COST, quantityOf } from '../CartAccess';
import { type CartItemInput, choicesOf } from '../item-choices';

interface UserError {
  readonly code: string;
  readonly message: string;
}

function codeOf({ cause }: ServiceError): string {
  const phrase = cause instanceof CartError ? cause.phrase : '';
  if (phrase.includes('out of stock')) return 'NOT_SALABLE';
  return phrase.includes('stock') ? 'INSUFFICIENT_STOCK' : 'UNDEFINED';
}

export default class AddProducts implements Resolver {
  private readonly access = inject(CartAccess);
  private readonly products = inject(ProductRepository);

  async resolve({ args, context }: ResolveRequest<unknown, { cartId: string; cartItems: readonly CartItemInput[] }>) {
    Execution.of(context).spend(CART_COST * args.cartItems.length);
    const errors: (UserError | undefined)[] = [];
    const cart = await this.access.read(context, args.cartId, async (carts) => {
      for (const item of args.cartItems) errors.push(await this.add(context, carts, args.cartId, item));
    });
    return { cart, user_errors: errors.filter(Boolean) };
  }

  private async add(
    request: Request,
    carts: GuestCarts,
    cartId: string,
    item: CartItemInput,
  ): Promise<UserError | undefined> {
    const sku = item.parent_sku || item.sku;
    const product = await this.products.getBySku(request, sku);
    if (!product?.isActive)
      return { code: 'PRODUCT_NOT_FOUND', message: request.translate('Could not find a product with SKU "%1"', sku) };
    try {
      await carts.add(request, cartId, { product, choices: choicesOf(item, product), qty: quantityOf(item.quantity) });
      return undefined;
    } catch (thrown) {
      if (!(thrown instanceof ServiceError) || thrown.kind !== 'input') throw thrown;
      return { code: codeOf(thrown), message: thrown.message };
    }
  }
}
