import type { CartContents } from 'Magento_Quote/Model/CartContents';
import CartStorage, { cartLifetime } from 'Magento_Quote/Model/CartStorage';
import type Quote from 'Magento_Quote/Model/Quote';
import QuoteBuilder from 'Magento_Quote/Model/QuoteBuilder';
import { EventManager, inject, type Request } from 'vitrine';

const cookieOf = ({ store }: Request): string => `cart_${store.website}`;

/** The visitor's cart. Using it makes the response personal. */
export default class Cart {
  private readonly storage = inject(CartStorage);
  private readonly builder = inject(QuoteBuilder);
  private readonly events = inject(EventManager);

  getContents(request: Request): Promise<CartContents> {
    return this.storage.read(request, request.cookies.get(cookieOf(request)));
  }

  /** Priced once for a request, and again after `change`. */
  getQuote(request: Request): Promise<Quote> {
    const memo = this.memoOf(request);
    memo.quote ??= this.getContents(request).then((contents) => this.builder.build(request, contents));
    return memo.quote;
  }

  /** As `CartStorage.change`. The cart and its cookie come into being with the first line. */
  async change<T>(request: Request, edit: (contents: CartContents) => T | Promise<T>): Promise<T> {
    const { token, result } = await this.storage.change(request, request.cookies.get(cookieOf(request)), edit);
    if (!token) return result;
    request.cookies.set(cookieOf(request), token, { maxAge: cartLifetime(request.store) });
    this.memoOf(request).quote = undefined;
    await this.events.dispatch('checkout_cart_save_after', { cart: this, request });
    return result;
  }

  private memoOf(request: Request): { quote?: Promise<Quote> } {
    return request.once(this, () => ({}));
  }
}
