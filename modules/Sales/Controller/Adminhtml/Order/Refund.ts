import type { Request } from 'vitrine';
import OrderStep from '../../../Model/Adminhtml/OrderStep';
import type Order from '../../../Model/Order';
import type { DocumentOptions } from '../../../Model/OrderManagement';
import { canRefund } from '../../../Model/order-state';

export default class Refund extends OrderStep {
  readonly aclResource = 'Magento_Sales::creditmemo';
  protected readonly isPossible = canRefund;

  protected titleOf(request: Request, order: Order): string {
    return request.translate('Refund Order %1', order.incrementId);
  }

  protected async run(request: Request, order: Order, options: DocumentOptions): Promise<string> {
    const refunded = await this.management.refund(order.id, {
      ...options,
      shippingAmount: request.form.get('shipping_amount')?.trim() || '0',
      returnToStock: request.form.getAll('restock').map(Number),
    });
    return request.translate(
      'A refund of %1 was recorded. Pay it out yourself.',
      this.latestAmountOf(request, refunded),
    );
  }
}
