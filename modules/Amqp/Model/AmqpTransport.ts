import Topology from 'Magento_MessageQueue/Model/Config/Topology';
import MessageStore, { type MessageRow, UNROUTED } from 'Magento_MessageQueue/Model/MessageStore';
import type { Delivery, Transport } from 'Magento_MessageQueue/Model/Transport';
import { randomUUID } from 'node:crypto';
import type { ConfirmChannel, GetMessage } from 'amqplib';
import { inject, ObjectManager } from 'vitrine';
import Broker from './Broker';

const BATCH_SIZE = 100;

/** Queues in RabbitMQ. Whatever has to wait, for a delay, a retry or a person, waits in the database. */
export default class AmqpTransport implements Transport {
  readonly hasExchanges = true;
  // Short of memory, RabbitMQ stops reading from connections that publish. Consumers must go on, to relieve it.
  private readonly sender = inject(ObjectManager).create(Broker);
  private readonly receiver = inject(ObjectManager).create(Broker);
  private readonly store = inject(MessageStore);
  private readonly topology = inject(Topology);
  private forwarding?: Promise<number>;

  /** Callers share a batch, so that messages keep their order. */
  forward(): Promise<number> {
    this.forwarding ??= this.forwardBatch().finally(() => {
      this.forwarding = undefined;
    });
    return this.forwarding;
  }

  /** Asks for one message at a time: any that were sent ahead would count as attempts when a consumer stops. */
  async receive(queue: string): Promise<Delivery | undefined> {
    for (;;) {
      const { channel, message } = await this.receiver.use(async (own) => ({
        channel: own,
        message: await own.get(queue),
      }));
      if (!message) return undefined;
      const delivery = this.deliveryOf(channel, queue, message);
      if (!message.fields.redelivered) return delivery;
      // RabbitMQ does not count the attempts that were cut short, so the message goes round to have this one counted.
      await delivery.postpone(Date.now(), 'The attempt was cut short.');
    }
  }

  async close(): Promise<void> {
    await Promise.all([this.sender.close(), this.receiver.close()]);
  }

  /** A row is deleted only after RabbitMQ has confirmed that it has the message. */
  private async forwardBatch(): Promise<number> {
    // Connects first, so that an outage does not churn the table.
    await this.sender.use(async () => {});
    const rows = await this.store.takeBatch(BATCH_SIZE);
    if (!rows.length) return 0;
    try {
      await this.sender.use((channel) => this.send(channel, rows));
    } catch (cause) {
      await this.store.giveBack(rows);
      throw cause;
    }
    await this.store.remove(rows);
    return rows.length;
  }

  private async send(channel: ConfirmChannel, rows: readonly MessageRow[]): Promise<void> {
    // These may be queues that no XML names any more.
    for (const queue of new Set(rows.map((row) => row.queue)))
      if (queue !== UNROUTED) await channel.assertQueue(queue, { durable: true });
    let wasReturned = false;
    channel.removeAllListeners('return').on('return', () => {
      wasReturned = true;
    });
    for (const { message_id, topic, queue, body, attempts } of rows) {
      const [exchange, key] = queue === UNROUTED ? [this.topology.exchangeOf(topic), topic] : ['', queue];
      channel.publish(exchange, key, Buffer.from(body), {
        messageId: message_id,
        type: topic,
        contentType: 'application/json',
        headers: { 'x-attempts': attempts },
        persistent: true,
        mandatory: queue !== UNROUTED || this.topology.queuesOf(topic).length > 0,
      });
    }
    await channel.waitForConfirms();
    if (wasReturned) throw new Error('a queue or binding has been deleted');
  }

  private deliveryOf(channel: ConfirmChannel, queue: string, message: GetMessage): Delivery {
    // Other programs' messages have only a routing key and a body.
    const { messageId: id = randomUUID(), type, headers } = message.properties;
    const before: unknown = headers?.['x-attempts'];
    const isOwn = typeof before === 'number' && Number.isSafeInteger(before) && before >= 0;
    const topic: string = (isOwn && type) || message.fields.routingKey;
    const attempt = (isOwn ? before : 0) + 1;
    const body = message.content.toString();
    const settle = async (answer: () => void): Promise<void> => {
      try {
        answer();
      } catch {
        // The channel has closed, so RabbitMQ delivers the message again.
      }
    };
    const postpone = async (dueAt: number | null, error: string): Promise<void> => {
      try {
        await this.store.add([{ message_id: id, topic, queue, body, attempts: attempt, due_at: dueAt, error }]);
      } catch (cause) {
        await settle(() => channel.nack(message));
        throw cause;
      }
      await settle(() => channel.ack(message));
    };
    return { id, topic, attempt, body, postpone, acknowledge: () => settle(() => channel.ack(message)) };
  }
}
