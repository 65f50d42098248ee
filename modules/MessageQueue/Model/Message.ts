/** The second argument of a handler. */
export interface Message {
  /** The same in every attempt, so that a handler can tell a message that it has seen. */
  readonly id: string;
  readonly topic: string;
  /** From 1. */
  readonly attempt: number;
}
