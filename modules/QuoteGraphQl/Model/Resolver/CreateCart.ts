import Execution from 'Magento_GraphQl/Model/Execution';
import type { ResolveRequest, Resolver } from 'Magento_GraphQl/Model/resolver';
import GuestCarts from 'Magento_Quote/Model/GuestCarts';
import { inject } from 'vitrine';
import CartAccess from '../CartAccess';

/** High, so that aliases cannot make hundreds of rows with one request. */
const COST = 10_000;

export default class CreateCart implements Resolver {
  private readonly carts = inject(GuestCarts);
  private readonly access = inject(CartAccess);

  async resolve({ context, info }: ResolveRequest) {
    Execution.of(context).spend(COST);
    const id = await this.carts.create(context);
    return info.fieldName === 'createEmptyCart' ? id : { cart: await this.access.read(context, id) };
  }
}
