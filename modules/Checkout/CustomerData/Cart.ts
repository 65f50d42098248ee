import type { SectionSource } from 'Magento_Customer/CustomerData/SectionPool';
import { sum } from 'Magento_Directory/Model/decimal';
import { inject, type Request } from 'vitrine';
import CartModel from '../Model/Cart';
import DefaultItem from './DefaultItem';

/** The section `cart`, with the newest line first. */
export default class Cart implements SectionSource {
  private readonly cart = inject(CartModel);
  private readonly lines = inject(DefaultItem);

  async getSectionData(request: Request): Promise<Record<string, unknown>> {
    const quote = await this.cart.getQuote(request);
    const { currency, discount } = quote;
    const subtotal = sum(quote.items.map((item) => item.shownRowTotal));
    const hasCheckout = request.store.isSetFlag('checkout/options/onepage_checkout_enabled');
    return {
      summary_count: quote.itemsQty.toNumber(),
      subtotal: currency.format(subtotal),
      subtotalAmount: subtotal.toNumber(),
      has_discount: discount.gt(0),
      possible_onepage_checkout: hasCheckout && !quote.hasProblems,
      items: await Promise.all(quote.allItems.toReversed().map((item) => this.lines.getItemData(request, item))),
    };
  }
}
