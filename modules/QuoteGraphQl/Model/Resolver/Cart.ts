import type { ResolveRequest, Resolver } from 'Magento_GraphQl/Model/resolver';
import { inject } from 'vitrine';
import CartAccess from '../CartAccess';

export default class Cart implements Resolver {
  private readonly access = inject(CartAccess);

  resolve({ args, context }: ResolveRequest<unknown, { cart_id: string }>) {
    return this.access.read(context, args.cart_id);
  }
}
