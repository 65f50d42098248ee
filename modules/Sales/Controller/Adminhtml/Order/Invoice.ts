import type { Request } from 'vitrine';
import OrderStep from '../../../Model/Adminhtml/OrderStep';
import type Order from '../../../Model/Order';
import type { DocumentOptions } from '../../../Model/OrderManagement';
import { canInvoice } from '../../../Model/order-state';

export default class Invoice extends OrderStep {
  readonly aclResource = 'Magento_Sales::invoice';
  protected readonly isPossible = canInvoice;

  protected titleOf(request: Request, order: Order): string {
    return request.translate('Invoice Order %1', order.incrementId);
  }

  protected async run(request: Request, order: Order, options: DocumentOptions): Promise<string> {
    const invoiced = await this.management.invoice(order.id, options);
    return request.translate('A payment of %1 was recorded.', this.latestAmountOf(request, invoiced));
  }
}
