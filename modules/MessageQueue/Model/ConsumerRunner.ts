import { Background, type BackgroundTask, inject, ObjectManager } from 'vitrine';
import Consumers, { type ConsumerConfig, type Limits } from './Config/Consumers';
import Consumer from './Consumer';
import TransportPool from './TransportPool';

const FORWARD_EVERY_MS = 1000;

/** Runs consumers, and beside them the loop that brings published messages to their queues. */
export default class ConsumerRunner implements BackgroundTask {
  private readonly background = inject(Background);
  // The XML is read when the task runs, so that a mistake in it does not stop the server's other tasks.
  private readonly objects = inject(ObjectManager);
  private readonly transports = inject(TransportPool);

  async run(signal: AbortSignal): Promise<void> {
    const transport = this.transports.current;
    const consumer = this.objects.get(Consumer);
    const consuming = this.objects.get(Consumers).all.map((config) => consumer.run(config, signal));
    // Only idle consumers forward, and a shop with none may still publish for other programs.
    const forward = async (): Promise<number> => ((await transport.forward()) ? 0 : FORWARD_EVERY_MS);
    await Promise.all([...consuming, this.background.repeat(signal, forward)]);
    await transport.close();
  }

  async runOne(config: ConsumerConfig, signal: AbortSignal, limits: Limits): Promise<void> {
    const { handler } = config;
    // A missing handler is refused now, before it has used up any message's attempts.
    if (handler) this.background.methodOf(handler.className, handler.method, handler.source);
    await this.objects.get(Consumer).run(config, signal, limits);
    await this.transports.current.close();
  }
}
