import CartEditor from 'Magento_Quote/Model/CartEditor';
import CartError from 'Magento_Quote/Model/CartError';
import { type Controller, EventManager, inject, type Message, type Request, Result } from 'vitrine';
import Cart from '../Model/Cart';

export const errorMessage = (request: Request, { phrase, args }: CartError): Message => ({
  type: 'error',
  text: request.translate(phrase, ...args),
});

export const success = (request: Request, phrase: string, ...args: string[]): Message => ({
  type: 'success',
  text: request.translate(phrase, ...args),
});

/** A post that changes the cart. A form is redirected; a script that accepts JSON gets `{ success, messages }`. */
export default abstract class CartAction implements Controller {
  readonly methods = ['POST'];
  protected readonly cart = inject(Cart);
  protected readonly editor = inject(CartEditor);
  protected readonly events = inject(EventManager);

  /** Makes the change, and says what came of it. */
  protected abstract perform(request: Request): Promise<Message[]>;

  async execute(request: Request): Promise<Result> {
    const messages = await this.perform(request).catch((error: unknown) => {
      if (error instanceof CartError) return [errorMessage(request, error)];
      throw error;
    });
    const isSuccess = messages.every(({ type }) => type !== 'error');
    if (request.header('accept')?.startsWith('application/json'))
      return Result.json({ success: isSuccess, messages, backUrl: this.backUrlOf(request) }, isSuccess ? 200 : 422);
    for (const { type, text } of messages) request.messages.add(type, text);
    return isSuccess ? this.afterSuccess(request) : this.afterRefusal(request);
  }

  /** Where the shopper goes after a success, even if a script has posted. */
  protected backUrlOf(_request: Request): string | undefined {
    return undefined;
  }

  protected afterSuccess(request: Request): Result | Promise<Result> {
    return Result.redirect(request.store.url('checkout/cart'));
  }

  protected afterRefusal(request: Request): Result | Promise<Result> {
    return Result.redirect(request.store.url('checkout/cart'));
  }
}
