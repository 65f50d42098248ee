import type { Message } from './Message';

/** A message that one consumer holds. If its process ends first, it is delivered again. */
export interface Delivery extends Message {
  readonly body: string;
  acknowledge(): Promise<void>;
  /** Gives it back until `dueAt`, or with null makes it a dead letter. */
  postpone(dueAt: number | null, error: string): Promise<void>;
}

/** Where queues live. Publishers always write to the database, since only that can share their transaction. */
export interface Transport {
  /** Whether messages are routed later, by a broker's exchange. */
  readonly hasExchanges: boolean;
  /** Brings a batch of due messages from the database to their queues. Gives their number. */
  forward(): Promise<number>;
  receive(queue: string): Promise<Delivery | undefined>;
  /** Lets go of connections. It may be used again. */
  close(): Promise<void>;
}
