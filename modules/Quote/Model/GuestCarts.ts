import type { Decimal } from 'Magento_Directory/Model/decimal';
import ServiceError from 'Vitrine_ServiceContract/Model/ServiceError';
import { EventManager, inject, type Request, Throttle } from 'vitrine';
import type { CartContents } from './CartContents';
import CartEditor, { type BuyRequest } from './CartEditor';
import CartError from './CartError';
import CartStorage from './CartStorage';
import type Item from './Item';
import type Quote from './Quote';
import QuoteBuilder from './QuoteBuilder';

// Under the cart page's name, so that guesses count together.
const GUESSES = { name: 'coupon', attempts: 30, seconds: 15 * 60 };

export class UnknownCartError extends ServiceError {
  constructor(readonly cartId: string) {
    super('no-such-entity', 'No such entity with %fieldName = %fieldValue', {
      fieldName: 'cartId',
      fieldValue: cartId,
    });
  }
}

/** Carts for API clients, which hold the id where a browser holds a cookie. Refusals are `ServiceError`s, translated. */
export default class GuestCarts {
  private readonly storage = inject(CartStorage);
  private readonly editor = inject(CartEditor);
  private readonly builder = inject(QuoteBuilder);
  private readonly events = inject(EventManager);
  private readonly throttle = inject(Throttle);

  create(request: Request): Promise<string> {
    return this.storage.create(request);
  }

  async getQuote(request: Request, cartId: string): Promise<Quote> {
    await this.require(request, cartId);
    return this.builder.build(request, await this.storage.read(request, cartId));
  }

  /** With `replacedId`, the choices take the place of that line. Gives the items that are new or have grown. */
  async add(request: Request, cartId: string, info: BuyRequest, replacedId?: number): Promise<Item[]> {
    const { product } = info;
    const items = await this.change(request, cartId, async (contents) => {
      await this.events.dispatch('checkout_cart_product_add_before', { info, product, request });
      return replacedId
        ? this.editor.replace(request, contents, replacedId, info)
        : this.editor.add(request, contents, info);
    });
    for (const item of items)
      await this.events.dispatch('checkout_cart_product_add_after', { quote_item: item, product, request });
    return items;
  }

  /** By line id; 0 removes. Either all change or none. */
  setQuantities(request: Request, cartId: string, quantities: ReadonlyMap<number, Decimal>): Promise<void> {
    return this.change(request, cartId, async (contents) => {
      for (const itemId of quantities.keys())
        if (!contents.lines.some(({ id }) => id === itemId))
          throw new ServiceError('no-such-entity', 'The cart has no item %itemId.', { itemId });
      const [refusal] = await this.editor.setQuantities(request, contents, quantities);
      if (refusal) throw refusal;
    });
  }

  async applyCoupon(request: Request, cartId: string, code: string): Promise<void> {
    const applied = await this.throttle.attempt(request, GUESSES, () =>
      this.change(request, cartId, (contents) => this.editor.applyCoupon(request, contents, code.trim())),
    );
    if (!applied)
      throw new ServiceError(
        'input',
        request.translate('Too many coupon codes were tried. Please try again in 15 minutes.'),
      );
  }

  removeCoupon(request: Request, cartId: string): Promise<void> {
    return this.change(request, cartId, (contents) => {
      contents.couponCode = undefined;
    });
  }

  /** As `CartStorage.change`. */
  async change<T>(request: Request, cartId: string, edit: (contents: CartContents) => T | Promise<T>): Promise<T> {
    await this.require(request, cartId);
    try {
      return (await this.storage.change(request, cartId, edit)).result;
    } catch (thrown) {
      if (!(thrown instanceof CartError)) throw thrown;
      throw Object.assign(new ServiceError('input', request.translate(thrown.phrase, ...thrown.args)), {
        cause: thrown,
      });
    }
  }

  private async require(request: Request, cartId: string): Promise<void> {
    if (!(await this.storage.exists(request, cartId))) throw new UnknownCartError(cartId);
  }
}
