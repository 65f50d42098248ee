import Publisher from 'Magento_MessageQueue/Model/Publisher';
import { Area, inject, type Observer } from 'vitrine';
import type { OrderEvent } from '../Model/OrderPlacer';

/** Publishes to the topic itself and imports nothing, so that orders do not need `Vitrine_AsyncEvents`. */
export default class PublishOrderCreated implements Observer<OrderEvent> {
  private readonly publisher = inject(Publisher);
  private readonly area = inject(Area);

  async execute({ order: { id }, transaction }: OrderEvent): Promise<void> {
    if (this.area.isModuleEnabled('Vitrine_AsyncEvents'))
      await this.publisher.publish('event.trigger', ['sales.order.created', JSON.stringify({ id })], { transaction });
  }
}
