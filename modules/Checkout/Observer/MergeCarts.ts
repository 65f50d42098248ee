import type Customer from 'Magento_Customer/Model/Customer';
import { inject, type Observer, type Request } from 'vitrine';
import Cart from '../Model/Cart';

interface SignIn {
  readonly customer: Customer;
  readonly request: Request;
}

export default class MergeCarts implements Observer<SignIn> {
  private readonly cart = inject(Cart);

  execute({ customer, request }: SignIn): Promise<void> {
    return this.cart.mergeGuestCart(request, customer.id);
  }
}
