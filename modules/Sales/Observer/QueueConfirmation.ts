import MailQueue from 'Magento_Email/Model/MailQueue';
import { inject, type Observer, StoreManager } from 'vitrine';
import { isConfirmedByMail } from '../Model/confirmation';
import type { OrderEvent } from '../Model/OrderPlacer';

export default class QueueConfirmation implements Observer<OrderEvent> {
  private readonly mails = inject(MailQueue);
  private readonly stores = inject(StoreManager);

  async execute({ order, transaction }: OrderEvent): Promise<void> {
    const store = this.stores.get(order.storeCode);
    if (isConfirmedByMail(store)) await this.mails.add(store, 'sales_email_order', { orderId: order.id }, transaction);
  }
}
