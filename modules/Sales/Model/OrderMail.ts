import { fullName } from 'Magento_Directory/Model/Address';
import type { Composer, Letter } from 'Magento_Email/Model/Composer';
import { type Context, inject, Translations } from 'vitrine';
import OrderRepository from './OrderRepository';

export default class OrderMail implements Composer<{ orderId: number }> {
  private readonly orders = inject(OrderRepository);
  private readonly translations = inject(Translations);

  async compose({ store }: Context, { orderId }: { orderId: number }): Promise<Letter> {
    const order = await this.orders.getById(orderId);
    return {
      to: { name: fullName(order.billingAddress), address: order.email },
      subject: this.translations.translate(store, 'Your order %1', order.incrementId),
      variables: { order },
    };
  }
}
