import Currency from 'Magento_Directory/Model/Currency';
import { type AdminController, numericId } from 'Vitrine_ServiceContract/Model/admin';
import ServiceError from 'Vitrine_ServiceContract/Model/ServiceError';
import { inject, type Request, Result } from 'vitrine';
import type Order from '../Order';
import OrderManagement, { type DocumentOptions } from '../OrderManagement';
import OrderRepository from '../OrderRepository';

export const CURRENT_ORDER = 'current_order';
const LONGEST_COMMENT = 5000;

function optionsOf({ form }: Request, order: Order): DocumentOptions {
  const comment = (form.get('comment') ?? '').replace(/\r\n?/g, '\n').replaceAll('\0', '');
  if (comment.length > LONGEST_COMMENT)
    throw new ServiceError('input', 'Enter at most %max characters.', { max: LONGEST_COMMENT }, 'comment');
  return {
    comment,
    isVisibleOnFront: form.has('is_visible_on_front'),
    revision: numericId(form.get('revision') ?? ''),
    items: Object.fromEntries(order.items.map(({ id }) => [id, form.get(`items[${id}]`)?.trim() || '0'])),
  };
}

/** A page whose form changes an order. A refused form is shown again with what was typed. */
export default abstract class OrderStep implements AdminController {
  readonly methods = ['GET', 'POST'];
  abstract readonly aclResource: string;
  protected readonly management = inject(OrderManagement);
  private readonly orders = inject(OrderRepository);

  /** Each of these pages shows the order. */
  isAllowed(request: Request): boolean {
    return Boolean(request.isAllowed?.('Magento_Sales::actions_view'));
  }

  async execute(request: Request): Promise<Result> {
    const order = await this.orders.findById(numericId(request.routeParams.get('id')));
    if (!order) return Result.notFound();
    const toOrder = Result.redirect(request.url('sales/order/view', { id: order.id }));
    if (!this.isPossible(order)) {
      request.messages.add('error', request.translate('That is no longer possible.'));
      return toOrder;
    }
    request.registry.set(CURRENT_ORDER, order);
    const title = this.titleOf(request, order);
    if (request.method !== 'POST') return Result.page({ title });
    try {
      request.messages.add('success', await this.run(request, order, optionsOf(request, order)));
      return toOrder;
    } catch (thrown) {
      if (!(thrown instanceof ServiceError)) throw thrown;
      request.messages.add('error', request.translate(thrown.phrase, thrown.parameters));
      return Result.page({ title, status: 422 });
    }
  }

  protected abstract isPossible(order: Order): boolean;
  protected abstract titleOf(request: Request, order: Order): string;
  /** Gives the message to show. */
  protected abstract run(request: Request, order: Order, options: DocumentOptions): Promise<string>;

  protected latestAmountOf({ store }: Request, { currency, documents }: Order): string {
    return Currency.of(store, currency).format(documents.at(-1)?.amount ?? 0);
  }
}
