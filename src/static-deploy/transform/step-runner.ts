import { setImmediate } from 'node:timers/promises';
import { contentOf } from './content';
import { keyOf, type Outputs, type Step } from './step';

export interface StepCache {
  get(key: string): Outputs | undefined;
  /** Returns the outputs as they should be held from now on. */
  put(key: string, outputs: Outputs): Outputs;
}

/** Runs each distinct step once, at most `jobs` at a time, unless the cache has its result. */
export class StepRunner {
  /** How many steps of each name ran. */
  readonly ran: Record<string, number> = {};
  cacheHits = 0;
  private readonly results = new Map<string, Promise<Outputs>>();
  private readonly waiting: { weight: number; start: () => void }[] = [];
  private isSorted = true;
  private running = 0;
  private isStopped = false;

  constructor(
    private readonly cache: StepCache,
    private readonly jobs: number,
  ) {}

  run(step: Step): Promise<Outputs> {
    const key = keyOf(step);
    let result = this.results.get(key);
    if (!result) {
      const cached = this.cache.get(key);
      if (cached) this.cacheHits++;
      result = cached ? Promise.resolve(cached) : this.execute(step, key);
      this.results.set(key, result);
    }
    return result;
  }

  /** Starts nothing more. */
  stop(): void {
    this.isStopped = true;
  }

  private async execute(step: Step, key: string): Promise<Outputs> {
    await new Promise<void>((start) => {
      this.waiting.push({ weight: step.weight ?? 0, start });
      // Steps asked for together are weighed against each other before any starts.
      if (this.isSorted) void setImmediate().then(() => this.dispatch());
      this.isSorted = false;
    });
    try {
      const { '': main, ...others } = await step.run();
      this.ran[step.name] = (this.ran[step.name] ?? 0) + 1;
      const rest = Object.entries(others).map(([suffix, data]) => [suffix, contentOf(data)] as const);
      return this.cache.put(key, { '': contentOf(main), ...Object.fromEntries(rest) });
    } finally {
      this.running--;
      this.dispatch();
    }
  }

  private dispatch(): void {
    if (!this.isSorted) this.waiting.sort((a, b) => a.weight - b.weight);
    this.isSorted = true;
    while (!this.isStopped && this.running < this.jobs && this.waiting.length) {
      this.running++;
      this.waiting.pop()?.start();
    }
  }
}
