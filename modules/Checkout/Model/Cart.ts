import Session from 'Magento_Customer/Model/Session';
import { type CartContents, emptyContents } from 'Magento_Quote/Model/CartContents';
import CartEditor from 'Magento_Quote/Model/CartEditor';
import CartStorage, { cartLifetime, type StoredCart } from 'Magento_Quote/Model/CartStorage';
import type Quote from 'Magento_Quote/Model/Quote';
import QuoteBuilder from 'Magento_Quote/Model/QuoteBuilder';
import { EventManager, inject, type Request } from 'vitrine';

export interface PricedCart {
  readonly quote: Quote;
  /** What the quote was made from. Absent if the visitor has no cart. */
  readonly stored?: StoredCart;
}

interface Memo {
  priced?: Promise<PricedCart>;
  merged?: Promise<void>;
}

const cookieOf = ({ store }: Request): string => `cart_${store.website}`;

/** The visitor's cart: a guest's by its cookie, a customer's by their account. Using it makes the response personal. */
export default class Cart {
  private readonly storage = inject(CartStorage);
  private readonly builder = inject(QuoteBuilder);
  private readonly editor = inject(CartEditor);
  private readonly session = inject(Session);
  private readonly events = inject(EventManager);

  async getContents(request: Request): Promise<CartContents> {
    return (await this.read(request))?.contents ?? emptyContents();
  }

  async getQuote(request: Request): Promise<Quote> {
    return (await this.getPriced(request)).quote;
  }

  /** Priced once for a request, and again after `change`. */
  getPriced(request: Request): Promise<PricedCart> {
    const memo = this.memoOf(request);
    memo.priced ??= this.read(request).then(async (stored) => ({
      stored,
      quote: await this.builder.build(request, stored?.contents ?? emptyContents()),
    }));
    return memo.priced;
  }

  /** As `CartStorage.change`. The cart and its cookie come into being with the first line. */
  async change<T>(request: Request, edit: (contents: CartContents) => T | Promise<T>): Promise<T> {
    const { token: known, owner } = await this.locate(request);
    const { token, result } = await this.storage.change(request, known, (contents) =>
      edit(Object.assign(contents, owner)),
    );
    if (!token) return result;
    if (!owner) request.cookies.set(cookieOf(request), token, { maxAge: cartLifetime(request.store) });
    this.memoOf(request).priced = undefined;
    await this.events.dispatch('checkout_cart_save_after', { cart: this, request });
    return result;
  }

  /** Moves what a customer gathered as a guest into their own cart. Another website's follows when they go there. */
  mergeGuestCart(request: Request, customerId: number): Promise<void> {
    const memo = this.memoOf(request);
    memo.merged ??= this.merge(request, customerId);
    return memo.merged;
  }

  private async merge(request: Request, customerId: number): Promise<void> {
    const token = request.cookies.get(cookieOf(request));
    if (!token) return;
    const guest = await this.storage.snapshot(request, token);
    // If another request got there first, it has merged the cart, or changed it for the next one to merge.
    if (guest && !(await this.storage.remove(guest))) return;
    request.cookies.delete(cookieOf(request));
    if (!guest) return;
    const own = await this.storage.tokenOf(request, customerId);
    const { result: left } = await this.storage.change(request, own, (contents) =>
      this.editor.merge(Object.assign(contents, { customerId }), guest.contents),
    );
    const names = left.map(({ name }) => name).join(', ');
    if (names) request.messages.add('warning', request.translate('Your cart is full. Left out: %1', names));
  }

  private async read(request: Request): Promise<StoredCart | undefined> {
    const { token, owner } = await this.locate(request);
    const stored = await this.storage.snapshot(request, token);
    return stored && { ...stored, contents: { ...stored.contents, ...owner } };
  }

  private async locate(request: Request): Promise<{ token?: string; owner?: Partial<CartContents> }> {
    const customer = await this.session.getCustomer(request);
    if (!customer) return { token: request.cookies.get(cookieOf(request)) };
    await this.mergeGuestCart(request, customer.id);
    const owner = { customerId: customer.id, email: customer.email };
    return { token: await this.storage.tokenOf(request, customer.id), owner };
  }

  private memoOf(request: Request): Memo {
    return request.once(this, () => ({}));
  }
}
