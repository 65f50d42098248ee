import Publisher, { type PublishOptions } from 'Magento_MessageQueue/Model/Publisher';
import { inject } from 'vitrine';
import EventList from './EventList';

/** Takes a list of two strings: the event's name, and its service's arguments as JSON. */
export const EVENT_QUEUE = 'event.trigger';

export default class EventPublisher {
  private readonly events = inject(EventList);
  private readonly publisher = inject(Publisher);

  /**
   * Queues an event. Its service is called later, with `args`, and only if somebody subscribes.
   *
   * @example await this.events.publish('sales.order.created', { id: order.id }, { transaction });
   */
  async publish(name: string, args: Readonly<Record<string, unknown>>, options?: PublishOptions): Promise<void> {
    await this.publisher.publish(EVENT_QUEUE, [this.events.get(name).name, JSON.stringify(args)], options);
  }
}
