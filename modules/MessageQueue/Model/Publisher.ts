import { randomUUID } from 'node:crypto';
import { fail, inject, Logger, type Queryable } from 'vitrine';
import Topics from './Config/Topics';
import Topology from './Config/Topology';
import MessageStore, { UNROUTED } from './MessageStore';
import TransportPool from './TransportPool';

const MAX_MEGABYTES = 1;
const MAX_DELAY_DAYS = 3650;

export interface PublishOptions {
  /** The message is published if and only if this commits. Inside a transaction, always give it. */
  readonly transaction?: Queryable;
  /** No consumer gets the message sooner. */
  readonly delaySeconds?: number;
}

export default class Publisher {
  private readonly topics = inject(Topics);
  private readonly topology = inject(Topology);
  private readonly store = inject(MessageStore);
  private readonly transports = inject(TransportPool);
  private readonly logger = inject(Logger);

  /**
   * Sends `data`, as JSON, to every queue that is bound to the topic.
   *
   * @example await this.publisher.publish('acme.order.placed', { orderId }, { transaction });
   */
  async publish(topic: string, data: unknown, { transaction, delaySeconds = 0 }: PublishOptions = {}): Promise<void> {
    const body = this.topics.encode(topic, data);
    if (Buffer.byteLength(body) > MAX_MEGABYTES * 2 ** 20)
      fail('queue/too-large', `A message has at most ${MAX_MEGABYTES} MB.`, undefined, 'Publish an id instead.');
    if (!(delaySeconds >= 0 && delaySeconds <= MAX_DELAY_DAYS * 86_400))
      fail('queue/bad-delay', `A delay is from 0 seconds to ${MAX_DELAY_DAYS} days, not ${delaySeconds} seconds.`);
    if (this.topology.isDisabled(topic)) return;
    const queues = this.transports.current.hasExchanges ? [UNROUTED] : this.topology.queuesOf(topic);
    if (!queues.length) this.reportUnbound(topic);
    const dueAt = Date.now() + Math.ceil(delaySeconds * 1000);
    const message = { message_id: randomUUID(), topic, body, attempts: 0, due_at: dueAt };
    await this.store.add(
      queues.map((queue) => ({ ...message, queue })),
      transaction,
    );
  }

  private reportUnbound(topic: string): void {
    this.logger.report({
      code: 'queue/unbound-topic',
      severity: 'warning',
      message: `No queue is bound to "${topic}", so its messages are dropped.`,
      remedy: `Add a <binding> to the exchange "${this.topology.exchangeOf(topic)}" in queue_topology.xml.`,
      ...this.topics.get(topic).source,
    });
  }
}
