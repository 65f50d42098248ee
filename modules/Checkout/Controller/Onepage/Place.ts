import CartError from 'Magento_Quote/Model/CartError';
import { type Controller, inject, type Request, Result } from 'vitrine';
import Cart from '../../Model/Cart';
import LastOrder from '../../Model/LastOrder';
import Placement, { changedOrder } from '../../Model/Placement';
import Progress from '../../Model/Progress';
import { STEP_ROUTES } from '../../Model/steps';

/** Places exactly the order that was reviewed, or shows again what has changed. */
export default class Place implements Controller {
  readonly methods = ['POST'];
  private readonly cart = inject(Cart);
  private readonly progress = inject(Progress);
  private readonly placement = inject(Placement);
  private readonly lastOrder = inject(LastOrder);

  async execute(request: Request): Promise<Result> {
    const detour = await this.progress.detour(request, await this.cart.getQuote(request), 'review');
    try {
      if (detour) throw changedOrder();
      return this.toSuccess(request, await this.place(request));
    } catch (thrown) {
      if (!(thrown instanceof CartError)) throw thrown;
      // The second of two clicks finds the cart gone, and the order made.
      const cartKey = request.form.get('cart_key') ?? '';
      if (await this.lastOrder.find(request, cartKey)) return this.toSuccess(request, cartKey);
      request.messages.add('error', request.translate(thrown.phrase, ...thrown.args));
      return Result.redirect(detour ?? request.store.url(STEP_ROUTES.review));
    }
  }

  /** Gives the cart's key. */
  private async place(request: Request): Promise<string> {
    const proposal = await this.placement.propose(request);
    const { grandTotal } = proposal.draft;
    if (request.form.get('total') !== grandTotal) {
      const total = (await this.cart.getQuote(request)).currency.format(grandTotal);
      throw new CartError('The total has changed to %1. Please check your order, and place it again.', total);
    }
    if (request.form.get('fingerprint') !== proposal.fingerprint) throw changedOrder();
    await this.placement.place(proposal);
    return proposal.cartKey;
  }

  private toSuccess(request: Request, cartKey: string): Result {
    this.lastOrder.remember(request, cartKey);
    return Result.redirect(request.store.url('checkout/onepage/success'));
  }
}
