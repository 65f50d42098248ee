import { AsyncLocalStorage } from 'node:async_hooks';
import { Logger } from '../../app/logger';
import type { Diagnostic } from '../../diagnostics/diagnostic';
import type { PageTrace } from './page-trace';

export interface Query {
  readonly sql: string;
  readonly ms: number;
  /** The block that was loading. */
  readonly block?: string;
}

/** What happened while one request was answered. */
export class VisitLog {
  readonly since = Date.now();
  readonly started = performance.now();
  readonly diagnostics: Diagnostic[] = [];
  readonly queries: Query[] = [];
  trace?: PageTrace;
  /** A timer that the request started may outlive it. */
  isOver = false;
}

const current = new AsyncLocalStorage<{ readonly log: VisitLog; readonly block?: string }>();

export function currentLog(): VisitLog | undefined {
  const log = current.getStore()?.log;
  return log?.isOver ? undefined : log;
}

/** Whatever `work` starts, now or later, is noted in `log`. */
export const logging = <T>(log: VisitLog, work: () => T, block?: string): T => current.run({ log, block }, work);

export function noteQuery(sql: string, ms: number): void {
  currentLog()?.queries.push({ sql, ms, block: current.getStore()?.block });
}

/** Passes everything on, and notes each diagnostic with the request that caused it. */
export class VisitLogger extends Logger {
  constructor(private readonly outer: Logger) {
    super();
  }

  info: Logger['info'] = (message, details) => this.outer.info(message, details);
  warn: Logger['warn'] = (message, details) => this.outer.warn(message, details);
  error: Logger['error'] = (message, details) => this.outer.error(message, details);

  report(diagnostic: Diagnostic): void {
    currentLog()?.diagnostics.push(diagnostic);
    this.outer.report(diagnostic);
  }
}
