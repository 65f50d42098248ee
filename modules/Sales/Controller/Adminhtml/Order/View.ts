import type { Request } from 'vitrine';
import OrderStep from '../../../Model/Adminhtml/OrderStep';
import type Order from '../../../Model/Order';
import type { DocumentOptions } from '../../../Model/OrderManagement';

/** The order, with a form for comments. */
export default class View extends OrderStep {
  readonly aclResource = 'Magento_Sales::actions_view';
  protected readonly isPossible = (): boolean => true;

  override isAllowed(request: Request): boolean {
    return request.method !== 'POST' || Boolean(request.isAllowed?.('Magento_Sales::comment'));
  }

  protected titleOf(request: Request, order: Order): string {
    return request.translate('Order %1', order.incrementId);
  }

  protected async run(request: Request, order: Order, options: DocumentOptions): Promise<string> {
    await this.management.addComment(order.id, options);
    return request.translate('The comment was added.');
  }
}
