import { Background, fail, inject } from 'vitrine';
import type { ConsumerConfig, Limits } from './Config/Consumers';
import Topics from './Config/Topics';
import type { Message } from './Message';
import type { Delivery } from './Transport';
import TransportPool from './TransportPool';

const LONGEST_RETRY_SECONDS = 3600;

/** Gives a queue's messages to their handlers, one at a time. */
export default class Consumer {
  private readonly background = inject(Background);
  private readonly topics = inject(Topics);
  private readonly transports = inject(TransportPool);

  /** Runs until the signal is aborted or a limit is reached, and first finishes the message in hand. */
  run(config: ConsumerConfig, signal: AbortSignal, { maxMessages, maxIdleSeconds }: Limits = {}): Promise<void> {
    const transport = this.transports.current;
    let count = 0;
    let idleSince: number | undefined;
    return this.background.repeat(signal, async () => {
      const delivery = await transport.receive(config.queue);
      if (delivery) {
        idleSince = undefined;
        await this.process(config, delivery);
        return ++count === maxMessages ? undefined : 0;
      }
      // An idle consumer fetches for itself, so that it never ends or sleeps while its messages wait in the database.
      if (await transport.forward()) return 0;
      idleSince ??= performance.now();
      const isTired = maxIdleSeconds !== undefined && performance.now() - idleSince >= maxIdleSeconds * 1000;
      return isTired ? undefined : config.sleepSeconds * 1000;
    });
  }

  /** 1, 16, 81 seconds and so on, up to an hour. */
  retrySeconds(failedAttempt: number): number {
    return Math.min(failedAttempt ** 4, LONGEST_RETRY_SECONDS);
  }

  private async process(config: ConsumerConfig, delivery: Delivery): Promise<void> {
    const { id, topic, attempt, body } = delivery;
    // A message that kills its consumer is never seen to fail, and would otherwise come back for ever.
    if (attempt > config.maxAttempts)
      return this.bury(config, delivery, 'Its consumer ended, or lost its connection, during the last attempt.');
    try {
      await this.handle(config, JSON.parse(body), { id, topic, attempt });
    } catch (cause) {
      const reason = cause instanceof Error ? cause.message : String(cause);
      this.background.report(cause, 'queue/handler-failed', config.source);
      if (attempt === config.maxAttempts) return this.bury(config, delivery, reason);
      return delivery.postpone(Date.now() + this.retrySeconds(attempt) * 1000, reason);
    }
    await delivery.acknowledge();
  }

  private async handle(config: ConsumerConfig, data: unknown, message: Message): Promise<void> {
    const handlers = config.handler ? [config.handler] : this.topics.get(message.topic).handlers;
    if (!handlers.length)
      fail('queue/no-handler', `Neither the consumer nor the topic "${message.topic}" has a handler.`, config.source);
    for (const { className, method, source } of handlers)
      await this.background.methodOf(className, method, source)(data, message);
  }

  private async bury({ queue, source }: ConsumerConfig, delivery: Delivery, reason: string): Promise<void> {
    await delivery.postpone(null, reason);
    const notice = `The message ${delivery.id} of "${queue}" is a dead letter: see "vitrine queue:dead-letters".`;
    this.background.report(notice, 'queue/dead-letter', source);
  }
}
