import type { Diagnostic } from '../diagnostics/diagnostic';

type Details = Readonly<Record<string, unknown>>;

/** Writes to the process's log: readable lines for a developer, JSON lines in production. */
export abstract class Logger {
  abstract info(message: string, details?: Details): void;
  abstract warn(message: string, details?: Details): void;
  abstract error(message: string, details?: Details): void;
  abstract report(diagnostic: Diagnostic): void;
}
