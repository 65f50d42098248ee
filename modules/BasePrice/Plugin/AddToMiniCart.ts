import { inject, type Request } from 'vitrine';
import type { CartItem } from '../Model/cart-item';
import MiniCartBasePrice from '../Model/MiniCartBasePrice';

export default class AddToMiniCart {
  private readonly basePrice = inject(MiniCartBasePrice);

  async afterGetItemData(_source: unknown, data: object, request: Request, item: CartItem): Promise<object> {
    return { ...data, base_price: await this.basePrice.textOf(request, item) };
  }
}
