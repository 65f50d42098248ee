import Consumers from 'Magento_MessageQueue/Model/Config/Consumers';
import Topology from 'Magento_MessageQueue/Model/Config/Topology';
import type { ChannelModel, ConfirmChannel } from 'amqplib';
import { DeploymentConfig, fail, inject } from 'vitrine';

const CONNECT_MS = 5000;
const HEARTBEAT_SECONDS = '20';

interface Link {
  readonly connection: ChannelModel;
  readonly channel: ConfirmChannel;
}

const ignore = (): void => {};

/** Never names the URL, which may hold a password. */
function failAsUnavailable(cause: unknown): never {
  const first = cause instanceof AggregateError ? cause.errors[0] : cause;
  const reason = (first instanceof Error ? first.message : String(first)).replace(/\.$/, '');
  const remedy = 'Messages wait until it is back. Check "amqpUrl" in app/etc/env.json or VITRINE_AMQP_URL.';
  return fail('queue/broker-unavailable', `Cannot use RabbitMQ: ${reason}.`, undefined, remedy);
}

/** A connection to RabbitMQ. After any failure it is dropped, and the next use connects and declares anew. */
export default class Broker {
  private readonly url = inject(DeploymentConfig).get('amqpUrl') ?? '';
  private readonly topology = inject(Topology);
  private readonly consumers = inject(Consumers);
  private link?: Promise<Link>;

  async use<T>(work: (channel: ConfirmChannel) => Promise<T>): Promise<T> {
    this.link ??= this.connect();
    const { link } = this;
    try {
      return await work((await link).channel);
    } catch (cause) {
      if (this.link === link) void this.close();
      return failAsUnavailable(cause);
    }
  }

  async close(): Promise<void> {
    const link = this.link;
    this.link = undefined;
    const open = await link?.catch(() => undefined);
    // The channel first, so that its last acknowledgements are sent.
    await open?.channel.close().catch(ignore);
    await open?.connection.close().catch(ignore);
  }

  private async connect(): Promise<Link> {
    const { connect } = await import('amqplib');
    const url = new URL(this.url);
    // Without heartbeats, a connection that a network has silently lost would be waited on for ever.
    if (!url.searchParams.has('heartbeat')) url.searchParams.set('heartbeat', HEARTBEAT_SECONDS);
    const connection = await connect(url.href, { timeout: CONNECT_MS, noDelay: true });
    // An error event without a listener would end the process. The call that meets the failure reports it.
    connection.on('error', ignore);
    try {
      const channel = (await connection.createConfirmChannel()).on('error', ignore);
      await this.declare(channel);
      return { connection, channel };
    } catch (cause) {
      await connection.close().catch(ignore);
      throw cause;
    }
  }

  private async declare(channel: ConfirmChannel): Promise<void> {
    const { bindings } = this.topology;
    const queues = new Set([...bindings, ...this.consumers.all].map(({ queue }) => queue));
    for (const queue of queues) await channel.assertQueue(queue, { durable: true });
    for (const exchange of this.topology.exchanges) await channel.assertExchange(exchange, 'topic', { durable: true });
    for (const { queue, exchange, pattern } of bindings) await channel.bindQueue(queue, exchange, pattern);
  }
}
