import { LRUCache } from 'lru-cache';
import type { Diagnostic } from '../diagnostics/diagnostic';
import { formatDiagnostic, presentDiagnostic } from '../diagnostics/format';
import { Logger } from './logger';

type Level = 'info' | 'warn' | 'error';
export type LogLine = (level: Level, message: string, details?: object) => void;

const LEVELS = { error: 'error', warning: 'warn', info: 'info' } as const;
const REPEAT_AFTER_MS = 60_000;

/** Logs to standard error: through `structured` if given, and otherwise for a reader at a terminal. */
export class StreamLogger extends Logger {
  // A broken block fails on every request; once a minute is enough to say so.
  private readonly recent = new LRUCache<string, true>({ max: 1000, ttl: REPEAT_AFTER_MS });

  constructor(
    private readonly root: string,
    private readonly structured?: LogLine,
  ) {
    super();
  }

  info(message: string, details?: object): void {
    this.write('info', message, details);
  }

  warn(message: string, details?: object): void {
    this.write('warn', message, details);
  }

  error(message: string, details?: object): void {
    this.write('error', message, details);
  }

  report(diagnostic: Diagnostic): void {
    const key = [diagnostic.code, diagnostic.file, diagnostic.line, diagnostic.message].join();
    if (this.recent.has(key)) return;
    this.recent.set(key, true);
    const { message, severity, ...details } = presentDiagnostic(diagnostic, this.root);
    if (this.structured) this.structured(LEVELS[severity], message, details);
    else process.stderr.write(`${formatDiagnostic(diagnostic, this.root)}\n`);
  }

  private write(level: Level, message: string, details?: object): void {
    if (this.structured) this.structured(level, message, details);
    else console.error(level, message, ...(details ? [details] : []));
  }
}
