import { inject, type Request } from 'vitrine';
import BasePriceText from './BasePriceText';
import { type CartItem, pricedItems } from './cart-item';
import UnitRepository from './UnitRepository';

/** The base price of a cart item as plain text, for the mini-cart's data. */
export default class MiniCartBasePrice {
  private readonly units = inject(UnitRepository);

  async textOf(request: Request, item: CartItem): Promise<string | undefined> {
    const { store } = request;
    if (!store.isSetFlag('baseprice/general/enabled') || !store.isSetFlag('baseprice/cart/minicart_enabled'))
      return undefined;
    const text = new BasePriceText(request, await this.units.getAll(request), 'cart');
    return text.lines(pricedItems(item))[0];
  }
}
