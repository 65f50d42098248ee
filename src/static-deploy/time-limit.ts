import { DiagnosticError, error } from '../diagnostics/diagnostic';

const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** `--max-execution-time`, counted from now. */
export class TimeLimit {
  private readonly endsAt: number;

  constructor(private readonly seconds: number) {
    this.endsAt = performance.now() + seconds * 1000;
  }

  check(): void {
    if (performance.now() > this.endsAt) throw this.refusal();
  }

  race<T>(work: Promise<T>): Promise<T> {
    return new Promise((done, reject) => {
      const timer = setTimeout(
        () => reject(this.refusal()),
        Math.min(this.endsAt - performance.now(), LONGEST_TIMER_MS),
      );
      work.then(done, reject).finally(() => clearTimeout(timer));
    });
  }

  private refusal(): DiagnosticError {
    const message = `The deploy did not finish within ${this.seconds} s.`;
    return new DiagnosticError(error('static/timeout', message, undefined, 'Raise --max-execution-time.'));
  }
}
