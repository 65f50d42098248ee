import {
  argument,
  Database,
  type Generated,
  type Insertable,
  inject,
  insertRows,
  type Queryable,
  type Selectable,
  type Tables,
} from 'vitrine';

declare module 'vitrine' {
  interface Tables {
    queue_message: {
      row_id: Generated<number>;
      message_id: string;
      topic: string;
      queue: string;
      body: string;
      attempts: number;
      due_at: number | null;
      error: string | null;
    };
  }
}

export type MessageRow = Selectable<Tables['queue_message']>;

/** The `queue` of a message that an exchange is yet to route. */
export const UNROUTED = '';

const RENEWALS_PER_LEASE = 3;

/**
 * The table of messages. Taking one only moves its `due_at` on by a lease, so whatever a dead process held comes back
 * by itself. All is done in single statements, which on PostgreSQL never wait for a running import.
 */
export default class MessageStore {
  private readonly db = inject(Database);
  /** If a power cut undoes the taking or removal of a message, it only comes again. */
  private readonly unflushed = this.db.unflushed();
  private readonly leaseMs = argument('leaseSeconds', 30) * 1000;

  add(rows: readonly Insertable<Tables['queue_message']>[], transaction: Queryable = this.db): Promise<void> {
    return insertRows(transaction, 'queue_message', rows);
  }

  /** Takes the queue's oldest due message, and counts an attempt. */
  async takeNext(queue: string): Promise<MessageRow | undefined> {
    // A read comes first, so that an idle consumer never asks for SQLite's write lock.
    const oldest = () => this.due(queue).limit(1).executeTakeFirst();
    for (let next = await oldest(); next; next = await oldest()) {
      const counted = this.lease([next.row_id]).set((row) => ({ attempts: row('attempts', '+', 1) }));
      const taken = await counted.executeTakeFirst();
      if (taken) return taken;
    }
    return undefined;
  }

  /** Takes the oldest due messages, of one queue or all, to pass them on. */
  async takeBatch(limit: number, queue?: string): Promise<MessageRow[]> {
    const ids = (await this.due(queue).limit(limit).execute()).map((row) => row.row_id);
    const rows = ids.length ? await this.lease(ids).execute() : [];
    return rows.sort((a, b) => ids.indexOf(a.row_id) - ids.indexOf(b.row_id));
  }

  /** Keeps a message from other consumers for as long as its handler takes. Returns a function that stops doing so. */
  hold(row: MessageRow): () => Promise<unknown> {
    let renewal: Promise<unknown> = Promise.resolve();
    const renew = (): void => {
      // If the lease runs out, the message is handled twice, which handlers must allow for.
      renewal = renewal.then(() => this.postpone(row, Date.now() + this.leaseMs, row.error)).catch(() => {});
    };
    const timer = setInterval(renew, this.leaseMs / RENEWALS_PER_LEASE).unref();
    return () => {
      clearInterval(timer);
      return renewal;
    };
  }

  /** Does nothing if another consumer has taken the message since. */
  async postpone({ row_id, attempts }: MessageRow, dueAt: number | null, error: string | null): Promise<void> {
    const own = this.db.updateTable('queue_message').where('row_id', '=', row_id).where('attempts', '=', attempts);
    await own.set({ due_at: dueAt, error }).execute();
  }

  async giveBack(rows: readonly MessageRow[]): Promise<void> {
    const ids = rows.map((row) => row.row_id);
    await this.db.updateTable('queue_message').set({ due_at: Date.now() }).where('row_id', 'in', ids).execute();
  }

  async remove(rows: readonly MessageRow[]): Promise<void> {
    const ids = rows.map((row) => row.row_id);
    if (ids.length) await this.unflushed.deleteFrom('queue_message').where('row_id', 'in', ids).execute();
  }

  private due(queue?: string) {
    const due = this.db.selectFrom('queue_message').select('row_id').where('due_at', '<=', Date.now());
    return (queue === undefined ? due : due.where('queue', '=', queue)).orderBy('due_at').orderBy('row_id');
  }

  private lease(ids: readonly number[]) {
    const now = Date.now();
    const stillDue = this.unflushed.updateTable('queue_message').where('row_id', 'in', ids).where('due_at', '<=', now);
    return stillDue.set({ due_at: now + this.leaseMs }).returningAll();
  }
}
