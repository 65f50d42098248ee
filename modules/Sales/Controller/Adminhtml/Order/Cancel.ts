import type { Request } from 'vitrine';
import OrderStep from '../../../Model/Adminhtml/OrderStep';
import type Order from '../../../Model/Order';
import type { DocumentOptions } from '../../../Model/OrderManagement';
import { canCancel } from '../../../Model/order-state';

export default class Cancel extends OrderStep {
  readonly aclResource = 'Magento_Sales::cancel';
  protected readonly isPossible = canCancel;

  protected titleOf(request: Request, order: Order): string {
    return request.translate('Cancel Order %1', order.incrementId);
  }

  protected async run(request: Request, order: Order, options: DocumentOptions): Promise<string> {
    await this.management.cancel(order.id, options);
    return request.translate('The open items were canceled and are back in stock.');
  }
}
