import type { Diagnostic } from '../diagnostics/diagnostic';

export interface CommandInput {
  readonly args: readonly string[];
  /** By camel-cased name: `--dry-run` is `dryRun`. */
  readonly options: Readonly<Record<string, string | boolean | undefined>>;
}

export interface Terminal {
  /** A line of the result, on standard output. */
  print(line: string): void;
  /** Standard output, for results that are streamed. */
  readonly output: NodeJS.WritableStream;
  /** How far the work has come, on standard error. Call it as often as you like. */
  progress(label: string, fraction: number): void;
  report(diagnostic: Diagnostic): void;
  /** For a command that runs until it is stopped: SIGINT and SIGTERM then abort this, and do not end the process. */
  stopSignal(): AbortSignal;
}

/**
 * A command that a module adds. List it in di.xml under the `commands` argument of
 * `Magento\Framework\Console\CommandListInterface`; if the item has the command's name, no other command is loaded.
 */
export interface ConsoleCommand {
  readonly name: string;
  readonly description: string;
  /** Syntax to help text, as `{ '<files...>': 'the CSV files' }`. */
  readonly arguments?: Readonly<Record<string, string>>;
  /** Syntax to help text, as `{ '--images <dir>': 'where the images are' }`. */
  readonly options?: Readonly<Record<string, string>>;
  /** Throw a DiagnosticError to fail. */
  execute(input: CommandInput, terminal: Terminal): void | Promise<void>;
}
