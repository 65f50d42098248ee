import ServiceError from 'Vitrine_ServiceContract/Model/ServiceError';
import type { Request } from 'vitrine';
import type { ResolveRequest } from './resolver';

interface Batch {
  readonly requests: ResolveRequest[];
  readonly results: Promise<unknown[]>;
  start(): void;
}

/** The state of one request while its fields resolve: what it may still cost, and the batches that wait. */
export default class Execution {
  /** Set once the cost has passed the limit. */
  refusal?: ServiceError;
  maxCost = Number.POSITIVE_INFINITY;
  private cost = 0;
  /** The promised fields, and how many of them are in batches that have not started. */
  private open = 0;
  private waiting = 0;
  private isChecking = false;
  private readonly batches = new Map<string, Batch>();

  static of(request: Request): Execution {
    return request.once(Execution, () => new Execution());
  }

  /** Each field of the answer costs 1. A resolver that does much more work than that says so here. */
  spend(cost: number): void {
    this.cost += cost;
    if (this.cost <= this.maxCost) return;
    this.refusal ??= new ServiceError(
      'input',
      `The query costs more than ${this.maxCost}. Ask for fewer items or fields.`,
    );
    throw this.refusal;
  }

  resolveField(resolve: () => unknown): unknown {
    this.spend(1);
    const result = resolve();
    if (result instanceof Promise) {
      const close = (): void => {
        this.open--;
        this.startBatchWhenIdle();
      };
      this.open++;
      result.then(close, close);
    }
    return result;
  }

  async batch(
    key: string,
    request: ResolveRequest,
    run: (requests: ResolveRequest[]) => Promise<unknown[]>,
  ): Promise<unknown> {
    let batch = this.batches.get(key);
    if (!batch) {
      const requests: ResolveRequest[] = [];
      let start = (): void => {};
      const started = new Promise<void>((resolve) => {
        start = resolve;
      });
      batch = { requests, start, results: started.then(() => run(requests)) };
      this.batches.set(key, batch);
    }
    const index = batch.requests.push(request) - 1;
    this.waiting++;
    this.startBatchWhenIdle();
    return (await batch.results)[index];
  }

  /** Any field that is still at work may lead to more of a batch's requests, so one starts only when none is. */
  private startBatchWhenIdle(): void {
    if (this.isChecking || !this.waiting) return;
    this.isChecking = true;
    setImmediate(() => {
      this.isChecking = false;
      const [oldest] = this.batches;
      if (!oldest || this.open > this.waiting) return;
      const [key, batch] = oldest;
      this.batches.delete(key);
      this.waiting -= batch.requests.length;
      batch.start();
    });
  }
}
