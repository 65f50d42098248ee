import { inject } from 'vitrine';
import Topology from './Config/Topology';
import MessageStore, { UNROUTED } from './MessageStore';
import type { Delivery, Transport } from './Transport';

const BATCH_SIZE = 100;

export default class DatabaseTransport implements Transport {
  readonly hasExchanges = false;
  private readonly store = inject(MessageStore);
  private readonly topology = inject(Topology);

  /** Routes what was published for a broker that this shop no longer has. */
  async forward(): Promise<number> {
    const rows = await this.store.takeBatch(BATCH_SIZE, UNROUTED);
    const routed = rows.flatMap(({ row_id, ...row }) =>
      this.topology.queuesOf(row.topic).map((queue) => ({ ...row, queue, due_at: Date.now() })),
    );
    await this.store.add(routed);
    await this.store.remove(rows);
    return rows.length;
  }

  async receive(queue: string): Promise<Delivery | undefined> {
    const row = await this.store.takeNext(queue);
    if (!row) return undefined;
    const letGo = this.store.hold(row);
    return {
      id: row.message_id,
      topic: row.topic,
      attempt: row.attempts,
      body: row.body,
      acknowledge: () => letGo().then(() => this.store.remove([row])),
      postpone: (dueAt, error) => letGo().then(() => this.store.postpone(row, dueAt, error)),
    };
  }

  async close(): Promise<void> {}
}
