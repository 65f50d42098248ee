import { type Controller, EventManager, inject, type Request, Result } from 'vitrine';
import LastOrder from '../../Model/LastOrder';

export default class Success implements Controller {
  private readonly lastOrder = inject(LastOrder);
  private readonly events = inject(EventManager);

  async execute(request: Request): Promise<Result> {
    const order = await this.lastOrder.find(request);
    if (!order) return Result.redirect(request.store.url('checkout/cart'));
    request.registry.set('current_order', order);
    await this.events.dispatch('checkout_onepage_controller_success_action', { order, request });
    return Result.page();
  }
}
